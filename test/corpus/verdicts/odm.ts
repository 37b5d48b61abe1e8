import type { Verdict } from './verdict';

const OREKIT = 'CS-SI+Orekit/odm';

const repeatedSegment: Verdict[] = [
  'OEM-Issue839.txt',
  'OEMExample1.txt',
  'OEMExampleWithHeaderComment.txt',
].map((name) => ({
  file: `${OREKIT}/oem/${name}`,
  errors: ['duplicate-record', 'overlapping-segments'],
  because:
    'CCSDS 502.0-B-2 and B-3, 5.2.4.4: the third segment has the usable span of the second, and repeats its own last line.',
}));

const emptyObjectId: Verdict[] = ['txt', 'xml'].map((extension) => ({
  file: `${OREKIT}/omm/OMM-empty-object-id.${extension}`,
  errors: [],
  warnings: ['empty-value'],
  because:
    'CCSDS 502.0-B-3, 7.5.1 and B-2, 6.5.1 want a value for OBJECT_ID, but the elements can be read only one way without it.',
}));

export const odmVerdicts: Verdict[] = [
  ...repeatedSegment,
  ...emptyObjectId,
  {
    file: `${OREKIT}/oem/OEMExample3.txt`,
    errors: ['overlapping-segments'],
    because: 'CCSDS 502.0-B-3, 5.2.4.4: the third segment has the usable span of the second.',
  },
  {
    file: `${OREKIT}/oem/OEMExample5.txt`,
    errors: ['keyword-order'],
    because: 'CCSDS 502.0-B-2, 6.4.8 and table 5-3: USEABLE_STOP_TIME stands after STOP_TIME.',
  },
  {
    file: `${OREKIT}/oem/OEMExample8.txt`,
    errors: ['missing-keyword'],
    because: 'CCSDS 502.0-B-2, table 5-3: INTERPOLATION is given without INTERPOLATION_DEGREE.',
  },
  {
    file: `${OREKIT}/opm/OPM-no-designator.txt`,
    errors: [],
    warnings: ['recommended-format'],
    because: 'CCSDS 502.0-B-2, table 3-2 only recommends an international designator for OBJECT_ID.',
  },
  {
    file: `${OREKIT}/opm/OPMExamplePartialManeuver.txt`,
    errors: ['missing-keyword', 'missing-mass'],
    because:
      'CCSDS 502.0-B-3, 3.2.4.8 and 3.2.4.9: the manoeuvre lacks MAN_DURATION and MAN_DELTA_MASS, and the message lacks MASS.',
  },
  {
    file: 'bradsease+oem/tests/omm/samples/v3_0/valid/namespaced-user-defined.xml',
    errors: [],
    warnings: ['xml-namespace'],
    because:
      'CCSDS 502.0-B-3, 8.3: the schema refuses only the default namespace on the root, which changes no value.',
  },
  {
    file: 'brandon-rhodes+python-sgp4/sgp4/sample_omm.xml',
    errors: [],
    warnings: ['xml-namespace'],
    because:
      'CCSDS 505.0-B-3, 4.3.3: the schema refuses only the "https" in the namespace of xsi, which changes no value.',
  },
  {
    file: 'mansobeach+dec/NS1_OPER_ORB_OEM____20100825T000000_20100827T000000_0001.OEM',
    errors: [],
    warnings: ['xml-namespace'],
    because:
      'CCSDS 502.0-B-3, 8.3: the unqualified schema refuses the default namespace on the root, which changes no value.',
  },
];
