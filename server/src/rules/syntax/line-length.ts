import type { Rule } from '../rule';

export const lineLength: Rule = {
  id: 'line-length',
  severity: 'warning',
  frequent: true,
  docs: {
    summary: 'A KVN line is longer than its book allows.',
    detail:
      'The limit is 254 characters in most books and 78 in OPM 1.0; the OCM has none. A receiver with a fixed buffer cuts the rest off.',
    reference: 'CCSDS 502.0-B-3, 7.3.2',
    example: {
      file: 'orbit.opm',
      good: 'COMMENT The same state',
      bad: `COMMENT ${'Very '.repeat(50)}much the same state`,
    },
  },
};
