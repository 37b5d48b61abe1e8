const EXAMPLE_QUATERNION = `Q1 = 0.03813458
Q2 = 0.18930786
Q3 = 0.23929834
QC = 0.95154852
`;

/** A whole APM 1.0 that ends in `rest`, for the documentation of rules that version 2.0 has no need of. */
export function apm1Example(rest: string, quaternion: string = EXAMPLE_QUATERNION): string {
  return `CCSDS_APM_VERS = 1.0
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE-FDS
OBJECT_NAME = EXAMPLESAT 1
OBJECT_ID = 2025-042A
TIME_SYSTEM = UTC
EPOCH = 2026-03-14T08:00:00
Q_FRAME_A = EME2000
Q_FRAME_B = SC_BODY_1
Q_DIR = A2B
${quaternion}${rest}`;
}

/** The same with a 321 Euler block that ends in `rest`. */
export function eulerExample(rest: string): string {
  return apm1Example(`EULER_FRAME_A = EME2000
EULER_FRAME_B = SC_BODY_1
EULER_DIR = A2B
EULER_ROT_SEQ = 321
${rest}`);
}
