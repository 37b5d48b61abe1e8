/** The formats that hold element sets, and how each is told by its content. */
import { CsvReader } from '../csv/reader';
import { CsvWriter } from '../csv/writer';
import { JsonReader } from '../json/reader';
import { JsonWriter } from '../json/writer';
import type { Remarks } from '../notes';
import { TleReader } from '../tle/reader';
import { TleWriter } from '../tle/writer';
import type { ElementSet, SetReader, SetWriter } from './element-set';

export type FlatFormat = 'json' | 'csv' | 'tle';

interface Format {
  /** Opens a sentence. */
  title: string;
  /** Matches the start of a file. */
  look: RegExp;
  Reader: new (remarks: Remarks, onSet: (set: ElementSet) => void) => SetReader;
  Writer: new () => SetWriter;
}

export const FLAT_FORMATS: Readonly<Record<FlatFormat, Format>> = {
  json: {
    title: 'JSON',
    look: /^\s*(?:\[\s*)?\{[^]*"(?:MEAN_MOTION|ECCENTRICITY)"\s*:/i,
    Reader: JsonReader,
    Writer: JsonWriter,
  },
  csv: {
    title: 'This CSV',
    look: /^[\r\n]*(?:[^\r\n]*,)?[" ]*(?:MEAN_MOTION|ECCENTRICITY)[" ]*,/i,
    Reader: CsvReader,
    Writer: CsvWriter,
  },
  tle: {
    title: 'A TLE',
    look: /^1[ \u00a0]+\w{1,5}[A-Z ]?[ \u00a0].*\d{3}\.\d{4}.*[ \u00a0][+-]?\d{5}[+-]\d|^1 [\w ]{6} .{11}[ \d]{3}\./m,
    Reader: TleReader,
    Writer: TleWriter,
  },
};

export function flatFormatOf(head: string): FlatFormat | undefined {
  const text = head.replace(/^\ufeff/, '');
  return (['json', 'csv', 'tle'] as const).find((format) => FLAT_FORMATS[format].look.test(text));
}

const NEAR_MISSES: readonly [look: RegExp, why: string][] = [
  [/^\s*\[\s*\]\s*$/, 'The JSON is an empty list, with no element set in it.'],
  [
    /^\s*[[{]\s*[[{"]/,
    'JSON must have an object for each OMM, with keywords such as MEAN_MOTION as its keys.',
  ],
  [/^(?:.*[;\t])?[" ]*MEAN_MOTION[" ]*[;\t][" ]*\w/im, 'The cells of a CSV must be separated by commas.'],
  [/[\r\n,]"?MEAN_MOTION"?,/i, 'The first row of a CSV must hold its keywords; remove the rows above them.'],
  [/^(?:.*,)?"?EPOCH"?,/, 'A CSV must have a row for each OMM, under keywords such as MEAN_MOTION.'],
];

/** Why a file that resembles one of these formats is not read as such. */
export function nearMissOf(head: string): string | undefined {
  return NEAR_MISSES.find(([look]) => look.test(head))?.[1];
}
