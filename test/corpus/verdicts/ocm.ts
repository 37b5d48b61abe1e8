import type { Verdict } from './verdict';

const OREKIT = 'CS-SI+Orekit/odm/ocm';

export const ocmVerdicts: Verdict[] = [
  {
    file: `${OREKIT}/OCM-missing-revnum-basis.txt`,
    errors: [],
    warnings: ['expected-keyword'],
    because:
      'CCSDS 502.0-B-3, 6.2.1.3: a conditional keyword that has a default need not be written, and table 6-4 gives ORB_REVNUM_BASIS the default 0.',
  },
  {
    file: `${OREKIT}/OCM-unknown-frame.txt`,
    errors: [],
    warnings: ['unregistered-value'],
    because: 'CCSDS 502.0-B-3, annex B: partners may agree on a frame that is not in the registry.',
  },
  {
    file: `${OREKIT}/OCMExample3.txt`,
    errors: ['maneuver-composition'],
    because:
      'CCSDS 502.0-B-3, 6.2.8.18 allows one time in MAN_COMPOSITION; the file has both TIME_ABSOLUTE and TIME_RELATIVE.',
  },
  {
    file: `${OREKIT}/OCMExample4.txt`,
    errors: ['invalid-value', 'maneuver-composition', 'repeated-keyword'],
    because:
      'CCSDS 502.0-B-3: table 6-7 has no MAN_BASIS of DETERMINED_TLM; table 6-4 has ORB_AVERAGING once, and a block here twice; ' +
      'and 6.2.8.18 allows one time in MAN_COMPOSITION.',
  },
  {
    file: `${OREKIT}/OCMMinimal.txt`,
    errors: ['missing-block'],
    because:
      'CCSDS 502.0-B-3, table 6-6 makes covariance lines mandatory; the covariance block of this file is empty.',
  },
];
