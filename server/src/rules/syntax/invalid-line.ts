import type { Rule } from '../rule';

export const invalidLine: Rule = {
  id: 'invalid-line',
  severity: 'error',
  frequent: true,
  docs: {
    summary: 'A KVN line is not a keyword with a value, a comment, a marker or data.',
    detail: 'A colon for the equals sign, and `#` or `//` for COMMENT, have only one reading and a safe fix.',
    reference: 'CCSDS 502.0-B-3, 7.3.1 and 7.4',
    example: {
      file: 'orbit.opm',
      good: 'REF_FRAME = EME2000',
      bad: 'REF_FRAME: EME2000',
    },
  },
};
