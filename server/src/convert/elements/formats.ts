/** The formats that hold element sets, and how each is told by its content. */
import type { Window } from '../../values/bytes';
import { dialectOf, MAX_TITLE_LINES } from '../csv/dialect';
import { CsvReader, isOmmHeader } from '../csv/reader';
import { CsvWriter } from '../csv/writer';
import { JsonReader, looksLikeJson } from '../json/reader';
import { JsonWriter } from '../json/writer';
import type { Remarks } from '../notes';
import { looksLikeLine1, TleReader } from '../tle/reader';
import { TleWriter } from '../tle/writer';
import type { ElementSet, SetReader, SetWriter } from './element-set';

export type FlatFormat = 'json' | 'csv' | 'tle';

interface Format {
  /** Opens a sentence. */
  title: string;
  /** Whether a file that starts so, from `at`, is of this format. */
  begins(head: Window, at: number): boolean;
  Reader: new (remarks: Remarks, onSet: (set: ElementSet) => void) => SetReader;
  Writer: new () => SetWriter;
}

export const FLAT_FORMATS: Readonly<Record<FlatFormat, Format>> = {
  json: {
    title: 'JSON',
    begins: looksLikeJson,
    Reader: JsonReader,
    Writer: JsonWriter,
  },
  csv: {
    title: 'This CSV',
    begins: (head, at) => dialectOf(head, at, isOmmHeader) !== undefined,
    Reader: CsvReader,
    Writer: CsvWriter,
  },
  tle: {
    title: 'A TLE',
    begins: (head, at) =>
      head
        .text(at, head.end)
        .split(/[\r\n]/)
        .some(looksLikeLine1),
    Reader: TleReader,
    Writer: TleWriter,
  },
};

export function flatFormatOf(head: Window, at: number): FlatFormat | undefined {
  return (['json', 'csv', 'tle'] as const).find((format) => FLAT_FORMATS[format].begins(head, at));
}

const NEAR_MISSES: readonly [look: RegExp, why: string][] = [
  [/^\s*\[\s*\]\s*$/, 'The JSON is an empty list, with no element set in it.'],
  [
    /^\s*[[{]\s*[[{"]/,
    'JSON must have an object for each OMM, with keywords such as MEAN_MOTION as its keys.',
  ],
  [
    /(?:^|[\r\n,;\t])"?MEAN_MOTION"?[,;\t]/i,
    `A CSV must have its keywords in one row, with at most ${MAX_TITLE_LINES} lines above it and no stray quote in it.`,
  ],
  [
    /^(?:.*[,;\t])?"?EPOCH"?[,;\t]/,
    'A CSV must have a row for each OMM, under keywords such as MEAN_MOTION.',
  ],
  [/(?:^|\s)MEAN_MOTION +\w/, 'The cells of a table must be separated by commas, semicolons, tabs or "|".'],
];

/** Why a file that resembles one of these formats is not read as such. */
export function nearMissOf(head: string): string | undefined {
  return NEAR_MISSES.find(([look]) => look.test(head))?.[1];
}
