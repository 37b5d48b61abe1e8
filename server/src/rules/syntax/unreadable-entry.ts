import type { Rule } from '../rule';

const LINE_1 = '1 99123U 24123A   26073.50000000  .00000350  00000+0  87000-4 0  5126';
const LINE_2 = '2 99123  98.2000  75.4000 0012000  90.5000  32.6258 14.57888000 89349';

export const unreadableEntry: Rule = {
  id: 'unreadable-entry',
  severity: 'error',
  docs: {
    summary:
      'A part of a file that is neither KVN nor XML, such as a TLE, JSON or CSV, cannot be read with certainty.',
    detail:
      'Examples are a wrong checksum, a row with too few cells, and JSON that breaks off. The other entries are checked all the same, as far as they can be told apart. Turning the rule off does not let a conversion pass over such a part.',
    example: {
      good: `EXAMPLESAT 1\n${LINE_1}\n${LINE_2}\n`,
      bad: `EXAMPLESAT 1\n${LINE_1}\n${LINE_2.replace('98.2', '98.3')}\n`,
    },
  },
};
