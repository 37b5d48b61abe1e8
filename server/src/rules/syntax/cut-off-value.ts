import type { Rule } from '../rule';

const START = `CCSDS_OEM_VERS = 3.0
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE
META_START
OBJECT_NAME = EXAMPLESAT 1
OBJECT_ID = 2024-123A
CENTER_NAME = EARTH
REF_FRAME = EME2000
TIME_SYSTEM = UTC
START_TIME = 2026-03-14T12:00:00
STOP_TIME = 2026-03-14T12:00:00
META_STOP
2026-03-14T12:00:00 -159.315800 -3959.509334 5856.257632 -2.152253867 -5.937539279`;

export const cutOffValue: Rule = {
  id: 'cut-off-value',
  severity: 'warning',
  docs: {
    summary: 'A KVN file stops, without a line break, in a number that seems to have lost its end.',
    detail:
      'A transfer that breaks off there leaves a file that is well-formed but has a wrong last value. On an ephemeris line, the number must lack ' +
      'three decimals or its exponent; after a keyword, it must lack a unit where the line above has one. If it is right, end its line. This is found only in files on disk.',
    example: { good: `${START} -4.067141813`, bad: `${START} -4.06` },
  },
};
