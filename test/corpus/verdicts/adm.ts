import type { Verdict } from './verdict';

const OREKIT = 'CS-SI+Orekit/adm';
const GMAT = 'nasa+GMAT/prototype/ccsdsAEM';

const misplacedSequence: Verdict[] = ['ACM-frame-mapper.txt', 'ACMExample05.txt'].map((name) => ({
  file: `${OREKIT}/acm/${name}`,
  errors: ['keyword-not-allowed', 'keyword-order'],
  because:
    'CCSDS 504.0-B-2, 5.3.4.1 and table 5-8: EULER_ROT_SEQ stands before NUMBER_STATES, and is given for quaternion states.',
}));

const earlyFirstLine: Verdict[] = ['08', '09', '12'].map((number) => ({
  file: `${OREKIT}/aem/AEMExample${number}.txt`,
  errors: ['record-outside-span'],
  because:
    'CCSDS 504.0-B-1, table 4-3: START_TIME begins the total span, but the first line is 0.5 ms earlier.',
}));

const anyTwoFrames: Verdict[] = ['APM-no-spacecraft-frames.txt', 'APM-two-spacecraft-frames.txt'].map(
  (name) => ({
    file: `${OREKIT}/apm/${name}`,
    errors: [],
    because:
      'CCSDS 504.0-B-1, table 3-3 and annex A: either frame may be of any kind; figure 3-3 relates two spacecraft frames.',
  }),
);

export const admVerdicts: Verdict[] = [
  ...misplacedSequence,
  ...earlyFirstLine,
  ...anyTwoFrames,
  {
    file: `${OREKIT}/acm/ACMExample03.txt`,
    errors: ['missing-keyword'],
    because: 'CCSDS 504.0-B-2, table 5-5: CP is given without CP_REF_FRAME.',
  },
  {
    file: `${OREKIT}/acm/ACMExample09.txt`,
    errors: ['missing-keyword'],
    because: 'CCSDS 504.0-B-2, table 5-7: TARGET_MOMENTUM is given without TARGET_MOM_FRAME.',
  },
  {
    file: `${OREKIT}/acm/missing-center-of-pressure.txt`,
    errors: [],
    because: 'CCSDS 504.0-B-2, table 5-5: CP needs CP_REF_FRAME, but CP itself is optional.',
  },
  {
    file: `${OREKIT}/aem/AEMExample06b.txt`,
    errors: ['invalid-value'],
    because: 'CCSDS 504.0-B-1, table 4-3: the file says version 1.0, which has no SPIN/NUTATION_MOM.',
  },
  {
    file: `${OREKIT}/apm/APM-frame-mapper.txt`,
    errors: ['keyword-order'],
    because: 'CCSDS 504.0-B-2, 6.7.8 and table 3-3: the angular velocity block follows the spin block.',
  },
  {
    file: `${OREKIT}/apm/APM-inconsistent-time-systems.txt`,
    errors: [],
    warnings: ['unregistered-value'],
    because: 'CCSDS 504.0-B-1, annex A1: partners may agree on a time system that the annex lacks.',
  },
  {
    file: `${OREKIT}/apm/APM-no-attitude.txt`,
    errors: [],
    because: 'CCSDS 504.0-B-2, 3.2.4.3: any one block is enough, and this has an angular velocity.',
  },
  {
    file: `${OREKIT}/apm/APM-unknown-frame.txt`,
    errors: [],
    warnings: ['unregistered-value'],
    because: 'CCSDS 504.0-B-1, 3.2.5.2.2: partners may agree on a frame that annex A lacks.',
  },
  {
    file: `${OREKIT}/apm/APM-unsupported-orbit-relative-frame.txt`,
    errors: [],
    because:
      'CCSDS 504.0-B-1, 3.2.5.2.2: frames beyond annex A are allowed, and SEZ_INERTIAL is a registered one.',
  },
  {
    file: `${GMAT}/ephemfiles/InvalidFileTest.aem`,
    errors: [],
    warnings: ['misplaced-comment'],
    because:
      'CCSDS 504.0-B-1, 5.8.3.1: a comment stands before the version line, which leaves only one reading.',
  },
];
