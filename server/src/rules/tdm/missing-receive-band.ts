import { modeOf } from '../../standards/tdm/metadata';
import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';
import { metadataOf, modeOfPaths } from './segment';

export const missingReceiveBand: Rule = {
  id: 'missing-receive-band',
  severity: 'error',
  types: ['TDM'],
  docs: {
    summary: 'Differenced range or frequency is given without RECEIVE_BAND.',
    detail:
      'A difference no longer shows the frequency that it was measured at, which corrections for the ionosphere and solar plasma depend on.',
    reference: 'CCSDS 503.0-B-2, table 3-3',
    example: {
      file: 'tracking.tdm',
      good: 'MODE = SEQUENTIAL\nPATH = 1,2,1\nTRANSMIT_BAND = S\nRECEIVE_BAND = S',
      bad: 'MODE = SINGLE_DIFF\nPATH_1 = 1,2\nPATH_2 = 1,2,1\nTRANSMIT_BAND = S',
    },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    if (!metadata || metadata.has('RECEIVE_BAND')) return undefined;
    if (modeOf(metadata) !== 'SINGLE_DIFF' || modeOfPaths(metadata) === 'SEQUENTIAL') return undefined;
    return (keyword) =>
      keyword === 'RANGE' || keyword.startsWith('RECEIVE_FREQ')
        ? 'is differenced here (MODE = SINGLE_DIFF), so the metadata must give RECEIVE_BAND'
        : undefined;
  }),
};
