import type { Rule } from '../rule';

export const tab: Rule = {
  id: 'tab',
  severity: 'warning',
  frequent: true,
  docs: {
    summary: 'A KVN line has a tab.',
    detail:
      'It is read here as a blank, but the standard allows only blanks, and some receivers do not split on a tab.',
    reference: 'CCSDS 502.0-B-3, 7.3.4',
    example: {
      file: 'orbit.opm',
      good: 'MASS = 850.0',
      bad: 'MASS\t= 850.0',
    },
  },
};
