import type { Verdict } from './verdict';

const OREKIT = 'CS-SI+Orekit/cdm';

export const cdmVerdicts: Verdict[] = [
  {
    file: `${OREKIT}/CDM-frame-mapper.txt`,
    errors: ['missing-keyword', 'other-version-keyword', 'repeated-keyword'],
    because:
      'CCSDS 508.0-B-1, 6.3.1.3 allows only the keywords of its tables. The file says version 1.0, but has COVARIANCE_SOURCE, ALT_COV_TYPE and a second covariance in XYZ, which repeats CDRG_DRG.',
  },
  ...['CDMExample_issue988.txt', 'CDMExample_issue988_2.txt'].map((name) => ({
    file: `${OREKIT}/${name}`,
    errors: ['keyword-order'],
    because:
      'CCSDS 508.0-B-1, 6.3.1.9 fixes the order. REF_FRAME follows INTRACK_THRUST, and table 3-3 puts it before.',
  })),
  {
    file: `${OREKIT}/CDMExample_issue_940.xml`,
    errors: [],
    warnings: ['keyword-order'],
    because:
      'CCSDS 508.0-B-1 and its schema are for version 1.0. The file says 2.0, which they cannot judge, and our table of it is provisional.',
  },
  {
    file: `${OREKIT}/CDMExample_issue1319.xml`,
    errors: [],
    warnings: ['empty-optional-value'],
    because:
      'CCSDS 508.0-B-1, 6.2.3.1 demands a value only of mandatory keywords. The schema refuses the optional elements that Space-Track leaves empty with nil="true", which have one reading.',
  },
  {
    file: `${OREKIT}/CDMExample_issue1458.xml`,
    errors: [],
    warnings: ['empty-value'],
    because:
      'CCSDS 508.0-B-1, 6.2.3.1 demands a value only of mandatory keywords. The schema refuses its empty optional elements, some of them without nil, which have one reading.',
  },
];
