import { firstPastLimit, MAX_DEFINED_VALUES, MAX_DEFINITIONS } from '../../standards/nhm/mnemonic';
import type { Rule } from '../rule';
import { counted } from '../wording';

export const limitExceeded: Rule = {
  id: 'limit-exceeded',
  severity: 'error',
  docs: {
    summary:
      'A line, an XML element, the depth of nesting or the definitions of an NHM are beyond what is read.',
    detail:
      'The limits are far above any real message, and keep time and memory bounded on a damaged file. Nothing after the place is read; past the limit on definitions, only that segment’s records are left unread.',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: '<header>',
      bad: `<header>${'<a>'.repeat(66)}`,
    },
  },
  concerns: ({ children }) => children.some((child) => child.kind === 'group' && child.id === 'defineBlock'),
  closedBlocks: {
    '*'(metadata, context): void {
      const fields = metadata.blocks('defineBlock').flatMap((block) => block.field('DEFINE') ?? []);
      const at = firstPastLimit(fields.map(({ text }) => text));
      if (at < 0) return;
      const limit =
        at === MAX_DEFINITIONS ? counted(MAX_DEFINITIONS, 'mnemonic') : counted(MAX_DEFINED_VALUES, 'value');
      context.report(fields[at], `This segment defines more than ${limit}, so its records are not read.`);
    },
  },
};
