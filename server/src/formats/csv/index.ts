import { readElementSets } from '../element-sets/read';
import { writeElementSets } from '../element-sets/write';
import type { Format } from '../format';
import { headOf, nearMissAmong, type NearMiss } from '../head';
import { firstTable } from '../input';
import { refused } from '../refusal';
import type { Source } from '../source';
import { dialectOf, MAX_TITLE_LINES, type IsHeader } from './dialect';
import { readRecords } from './read-records';
import { CsvReader, isOmmHeader } from './reader';
import { hasRecords } from './records';
import { isRecordsHeader } from './table-kind';
import { writeRecords } from './write-records';
import { CsvWriter } from './writer';

const NEAR_MISSES: readonly NearMiss[] = [
  [
    /(?:^|[\r\n,;\t])"?MEAN_MOTION"?[,;\t]/i,
    `A CSV must have its keywords in one row, with at most ${MAX_TITLE_LINES} lines above it and no stray quote in it.`,
  ],
  [
    /^(?:.*[,;\t])?"?EPOCH"?[,;\t]/,
    'A CSV must have a column of times with those of a position (X, Y, Z), an attitude or an observation; or a row for each OMM, under keywords such as MEAN_MOTION.',
  ],
  [/(?:^|\s)MEAN_MOTION +\w/, 'The cells of a table must be separated by commas, semicolons, tabs or "|".'],
];

function hasHeader(source: Source, isHeader: IsHeader): boolean {
  return dialectOf(...headOf(source), isHeader) !== undefined;
}

export const csv: Format<'csv'> = {
  id: 'csv',
  title: 'CSV',
  extension: () => 'csv',
  /** Only a catalogue is taken unasked: a table of states may be anyone's. */
  signature: /^(?:sep=.\r?\n)?(?:"?\w+"?[,;\t])*"?MEAN_MOTION"?[,;\t\r\n]/,
  detect: (source) => hasHeader(source, (names) => isOmmHeader(names) || isRecordsHeader(names)),
  nearMiss: (source) => nearMissAmong(NEAR_MISSES, source),
  read: (source, settings) =>
    hasHeader(source, isOmmHeader)
      ? readElementSets(source, CsvReader, settings)
      : readRecords(source, settings),
  /** The first message decides what the table holds. */
  *write(input, settings, write) {
    const table = yield* firstTable(input);
    if (!table || table.type === 'OMM')
      return yield* writeElementSets(input, settings, write, 'This CSV', new CsvWriter());
    if (hasRecords(table.root)) return yield* writeRecords(input, settings, write);
    return refused(
      `CSV holds OMMs, or the records of an OEM, OCM, TDM, AEM, ACM or NHM, not this ${table.type}.`,
    );
  },
};
