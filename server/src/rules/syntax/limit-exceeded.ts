import type { Rule } from '../rule';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'error',
  docs: {
    summary: 'A line, an XML element or the depth of nesting is beyond what is read.',
    detail:
      'The limits are far above any real message, and keep time and memory bounded on a damaged file. Nothing after the place is read.',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: '<header>',
      bad: `<header>${'<a>'.repeat(66)}`,
    },
  },
};
