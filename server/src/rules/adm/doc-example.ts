/** Whole APMs, for the rules' documentation. */

const EXAMPLE_QUATERNION = `Q1 = 0.03813458
Q2 = 0.18930786
Q3 = 0.23929834
QC = 0.95154852
`;

/** `rest` follows the epoch. */
export function apmExample(version: string, rest: string): string {
  return `CCSDS_APM_VERS = ${version}
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE-FDS
OBJECT_NAME = EXAMPLESAT 1
OBJECT_ID = 2025-042A
TIME_SYSTEM = UTC
EPOCH = 2026-03-14T08:00:00
${rest}`;
}

/** Version 1.0, in which `rest` follows the quaternion. */
export function apm1Example(rest: string, quaternion: string = EXAMPLE_QUATERNION): string {
  return apmExample('1.0', `Q_FRAME_A = EME2000\nQ_FRAME_B = SC_BODY_1\nQ_DIR = A2B\n${quaternion}${rest}`);
}

/** The same with a 321 Euler block that ends in `rest`. */
export function eulerExample(rest: string): string {
  return apm1Example(`EULER_FRAME_A = EME2000
EULER_FRAME_B = SC_BODY_1
EULER_DIR = A2B
EULER_ROT_SEQ = 321
${rest}`);
}
