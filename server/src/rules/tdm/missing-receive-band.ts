import { metadataOf, modeOfPaths } from '../../model/views/tracking';
import { modeOf } from '../../standards/tdm/metadata';
import type { Rule } from '../rule';
import { onFirstRecords, type RecordDemand } from './first-records';

const EXAMPLE = `CCSDS_TDM_VERS = 2.0
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE-FDS
META_START
TIME_SYSTEM = UTC
PARTICIPANT_1 = EXAMPLESAT 1
PARTICIPANT_2 = EXAMPLE-GS1
PARTICIPANT_3 = EXAMPLE-GS2
MODE = SINGLE_DIFF
PATH_1 = 1,2
PATH_2 = 1,3
RECEIVE_BAND = X
META_STOP
DATA_START
RECEIVE_FREQ = 2026-03-14T08:00:00 412.75
DATA_STOP
`;

export const RECEIVE_BAND: RecordDemand = {
  names: ['RECEIVE_BAND'],
  records: /^(?:RANGE$|RECEIVE_FREQ)/,
  when: 'MODE is SINGLE_DIFF and the segment has RANGE or RECEIVE_FREQ records',
};

export const missingReceiveBand: Rule = {
  id: 'missing-receive-band',
  severity: 'error',
  types: ['TDM'],
  docs: {
    summary: 'Differenced range or frequency is given without RECEIVE_BAND.',
    detail:
      'A difference no longer shows the frequency that it was measured at, which corrections for the ionosphere and solar plasma depend on.',
    reference: 'CCSDS 503.0-B-2, table 3-3',
    example: { good: EXAMPLE, bad: EXAMPLE.replace('RECEIVE_BAND = X\n', '') },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    if (!metadata || metadata.has('RECEIVE_BAND')) return undefined;
    if (modeOf(metadata) !== 'SINGLE_DIFF' || modeOfPaths(metadata) === 'SEQUENTIAL') return undefined;
    return (keyword) =>
      RECEIVE_BAND.records.test(keyword)
        ? 'is differenced here (MODE = SINGLE_DIFF), so the metadata must give RECEIVE_BAND'
        : undefined;
  }),
};
