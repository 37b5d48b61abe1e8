/** The corpus files without errors that cannot go to the other encoding and back unremarked, and why. */

export interface Exception {
  files: string[];
  /** What the refusal says. Forced through, the file must come back whole, and the schema must refuse it. */
  refused?: RegExp;
  /** What each notice says. */
  notice?: RegExp;
  /** The defaults that XML must state. */
  supplied?: Record<string, string>;
  /** The file claims a version that has no schema. */
  noSchema?: boolean;
  /** Its keywords are out of order, which is only a warning, and come back in the table's. */
  reordered?: boolean;
  /** The keywords whose unit the file leaves out, and the output must show. */
  suppliedUnits?: string[];
  because: string;
}

const OREKIT = 'CS-SI+Orekit';
const OMM = 'bradsease+oem/tests/omm/samples';
const FIGURES = 'JochimMaene+ccsds-ndm/data';

export const EMPTY = /has no value, so it is left out/;
export const JOINED = /^The lines of \w+ are joined|^Each line of this comment/;

export const exceptions: Exception[] = [
  {
    files: [
      `${OREKIT}/adm/apm/APM-inconsistent-time-systems.txt`,
      `${OREKIT}/tdm/kvn/TDM-inconsistent-time-systems.txt`,
      `${OREKIT}/tdm/kvn/TDM-metadata-timesystem-not-implemented.txt`,
    ],
    refused: /^In XML: TIME_SYSTEM /,
    because:
      'CCSDS 503.0-B-1 and 504.0-B-1, annex A allow an agreed time system; their schemas have a closed list.',
  },
  {
    files: [`${OREKIT}/adm/aem/AEMExample06a.txt`],
    refused: /^In XML: NUTATION_PHASE must be at least -180/,
    because: 'CCSDS 504.0-B-1, 5.6.1 allows angles from -360; the schema, from -180.',
  },
  {
    files: [`${OREKIT}/odm/ocm/OCMExample1.txt`],
    refused: /^In XML: TRAJ_BASIS .*"SIMULATION"/,
    because: 'CCSDS 502.0-B-3, table 6-4 makes TRAJ_BASIS free text; the schema has a closed list.',
  },
  {
    files: [`${OMM}/v2_0/valid/semi-major-axis.omm`],
    refused: /^The XML schema demands \w+ in the spacecraft parameters/,
    because:
      'CCSDS 502.0-B-2, table 4-3 makes each spacecraft parameter optional; the schema wants all five.',
  },
  {
    files: [
      `${OMM}/v2_0/valid/sgp.omm`,
      `${OMM}/v3_0/valid/sgp4-xp.omm`,
      `${OMM}/v3_0/valid/yday-and-scientific-notation.omm`,
    ],
    refused: /^The XML schema demands .* in the TLE parameters/,
    because:
      'CCSDS 502.0-B-2 and B-3, table 4-3 demand only what the theory uses, and give the rest no default.',
  },
  {
    files: [
      `${OREKIT}/odm/ocm/OCM-missing-revnum-basis.txt`,
      `${OREKIT}/odm/ocm/OCM-unknown-frame.txt`,
      `${OREKIT}/odm/ocm/OCMExample1.txt`,
      `${OREKIT}/odm/ocm/OCMExample2.txt`,
      `${FIGURES}/kvn/ocm_g19.kvn`,
      'open-space-collective+ccsds-data-messages/tests/fixtures/ocm_g18_multi_traj.kvn',
      'open-space-collective+ccsds-data-messages/tests/fixtures/ocm_g19_covariance_histories.kvn',
    ],
    notice: /so its default, \w+, is written out/,
    supplied: {
      CENTER_NAME: 'EARTH',
      TRAJ_REF_FRAME: 'ICRF3',
      TRAJ_TYPE: 'CARTPV',
      COV_ORDERING: 'LTM',
      DC_TYPE: 'CONTINUOUS',
    },
    because: 'CCSDS 502.0-B-3, 6.2.1.3 lets a default stand in for a mandatory keyword; the schema does not.',
  },
  {
    files: [
      `${OREKIT}/cdm/CDMExample_issue1319.xml`,
      `${OREKIT}/cdm/CDMExample_issue1458.xml`,
      'nasa+CARA_Analysis_Tools/DistributedMatlab/Utils/CovarianceDeCorrelationCode/UnitTests/InputFiles/DensityDecorrelationTestCaseCDM02.txt',
    ],
    notice: EMPTY,
    because: 'CCSDS 508.0-B-1, 6.2.3.1 lets an optional keyword be empty; the schema allows no empty number.',
  },
  {
    files: [`${FIGURES}/xml/ndm_g21.xml`, `${FIGURES}/xml/ocm_g20.xml`],
    notice: JOINED,
    because: 'CCSDS 502.0-B-3, 7.3.1: a KVN value or comment is one line, and these elements have several.',
  },
  {
    files: [`${OMM}/v3_0/valid/namespaced-user-defined.xml`, `${OMM}/v3_0/valid/sample.xml`],
    notice: /^This XML comment or instruction is no part of the message/,
    because: 'CCSDS 502.0-B-3, 8.13.7: the comments of a message are its COMMENT elements.',
  },
  {
    files: [`${OREKIT}/ndm/NDM-opm.xml`],
    notice: /^KVN has nothing like <ndm>/,
    because: 'CCSDS 505.0-B-3, 4.11: only XML has a combined message to hold this comment.',
  },
  {
    files: [
      'nasa+GMAT/prototype/CSALTMatlab/TestDrivers/CCSDSEphemFile.oem',
      'nasa+GMAT/prototype/ccsdsOEM/ephemfiles/GMATTwoBlocks.eph',
    ],
    notice: /^This comment is moved/,
    because:
      'CCSDS 502.0-B-1, 4.3.7 d allows comments between blocks; the schema has them only at the start of one.',
  },
  {
    files: [
      `${OREKIT}/odm/ocm/OCMExample5Geodetic.txt`,
      `${OREKIT}/odm/ocm/OCMExample5GeodeticStreamingOutput.txt`,
    ],
    noSchema: true,
    notice: /^No XML schema has OCM 2.0/,
    because: 'No book or schema defines OCM 2.0, and the version is a value to keep.',
  },
  {
    files: [`${OREKIT}/cdm/CDMExample_issue_940.txt`, `${OREKIT}/cdm/CDMExample_issue_940.xml`],
    noSchema: true,
    reordered: true,
    notice: /is moved to its place/,
    because: 'No schema defines CDM 2.0, and these files follow another order than our provisional table.',
  },
  {
    files: [`${OREKIT}/cdm/CDMExample_issue_940.txt`],
    notice: /is moved to/,
    because: 'It has a comment after CONJUNCTION_ID, the first keyword of its block.',
  },
  {
    files: [`${OREKIT}/cdm/CDMExample_issue_940.xml`],
    suppliedUnits: ['APOAPSIS_ALTITUDE', 'PERIAPSIS_ALTITUDE', 'INCLINATION'],
    because: 'CCSDS 508.0-B-1, 6.2.4.1 demands that units be shown.',
  },
];
