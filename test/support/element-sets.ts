/** One element set in each flat format, and what the readers give for a file. */
import { formatOf } from '../../server/src/formats';
import { CsvReader } from '../../server/src/formats/csv/reader';
import { readSets } from '../../server/src/formats/element-sets/read-sets';
import { JsonReader } from '../../server/src/formats/json/reader';
import { Remarks } from '../../server/src/formats/notes';
import { TleReader } from '../../server/src/formats/tle/reader';
import { complete } from '../../server/src/values/task';
import { sourceOf } from './check';

export const ELEMENTS = {
  OBJECT_NAME: 'EXAMPLESAT 1',
  OBJECT_ID: '2024-123A',
  EPOCH: '2026-03-14T12:00:00.000',
  MEAN_MOTION: '14.57888',
  ECCENTRICITY: '0.0012',
  INCLINATION: '98.2',
  RA_OF_ASC_NODE: '75.4',
  ARG_OF_PERICENTER: '90.5',
  MEAN_ANOMALY: '32.6258',
  EPHEMERIS_TYPE: '0',
  CLASSIFICATION_TYPE: 'U',
  NORAD_CAT_ID: '99123',
  ELEMENT_SET_NO: '512',
  REV_AT_EPOCH: '8934',
  BSTAR: '0.000087',
  MEAN_MOTION_DOT: '0.0000035',
  MEAN_MOTION_DDOT: '0',
};

export const LINE_1 = '1 99123U 24123A   26073.50000000  .00000350  00000+0  87000-4 0  5126';
export const LINE_2 = '2 99123  98.2000  75.4000 0012000  90.5000  32.6258 14.57888000 89349';
export const TLE = `EXAMPLESAT 1\n${LINE_1}\n${LINE_2}\n`;

/** The keys of the first set are the header. No cell is quoted. */
export function tableOf(sets: Record<string, string>[], delimiter = ',') {
  return [Object.keys(sets[0]), ...sets.map(Object.values)]
    .map((cells) => `${cells.join(delimiter)}\n`)
    .join('');
}

export function setsIn(text: string | Uint8Array) {
  const [source, remarks, sets] = [sourceOf(text), new Remarks(), []];
  const format = formatOf(source)?.id;
  const Reader = { json: JsonReader, csv: CsvReader, tle: TleReader }[format];
  if (Reader) complete(readSets(source, Reader, remarks, (set) => sets.push(set)));
  return { format, sets, remarks };
}
