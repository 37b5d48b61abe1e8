import type { Verdict } from './verdict';

const OREKIT = 'CS-SI+Orekit/tdm/kvn';
const FIGURES = 'JochimMaene+ccsds-ndm/data/kvn';

const outOfRange: Verdict[] = [
  'TDM-Custom-Frame.txt',
  'TDMExampleAllKeywordsSequential.txt',
  'TDMExampleAllKeywordsSequentialWithRollover.txt',
  'TDMExampleAllKeywordsSingleDiff.txt',
].map((name) => ({
  file: `${OREKIT}/${name}`,
  errors: ['out-of-range'],
  because:
    'CCSDS 503.0-B-2, 3.5.4.2, 3.5.4.3 and 3.5.8.2: the angles exceed 2000 degrees and the humidity is 4600%.',
}));

export const tdmVerdicts: Verdict[] = [
  ...outOfRange,
  {
    file: `${OREKIT}/TDM-metadata-timesystem-not-implemented.txt`,
    errors: [],
    warnings: ['unregistered-value'],
    because: 'CCSDS 503.0-B-1, annex A: partners may agree on a time system that is not listed.',
  },
  {
    file: `${FIGURES}/tdm_e3.kvn`,
    errors: ['keyword-order'],
    because: 'CCSDS 503.0-B-2, 3.3.1.8: MODE stands between the two participants.',
  },
  {
    file: `${FIGURES}/tdm_e17.kvn`,
    errors: ['duplicate-record'],
    because:
      'CCSDS 503.0-B-2, 3.4.11: the last RCS repeats the time of the one before, as it does in figure E-17.',
  },
];
