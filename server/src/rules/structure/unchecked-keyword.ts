import { nameSpanOf } from '../../reading/items';
import type { Rule } from '../rule';
import { nameOf, tableName } from '../wording';

export const uncheckedKeyword: Rule = {
  id: 'unchecked-keyword',
  severity: 'info',
  docs: {
    summary: 'In a version that has no table here, a keyword is not one of the nearest version’s.',
    detail:
      'It may well be right for the version declared. Its value is not checked, and conversion carries it over as it is.',
    example: {
      file: 'orbit.opm',
      good: 'CCSDS_OPM_VERS = 3.0',
      bad: 'CCSDS_OPM_VERS = 4.0\nPRIORITY = HIGH',
    },
  },
  misfits: {
    surplusBlock({ group, item }, _block, context): void {
      if (context.message.versionKnown) return;
      context.report(nameSpanOf(item), `A further ${group.title} is not in ${tableName(context.table)}.`);
    },
    unknown({ item }, _block, context): void {
      if (context.message.versionKnown) return;
      context.report(
        item.nameSpan,
        `${nameOf(item, context.encoding)} is not in ${tableName(context.table)}, so it is not checked.`,
      );
    },
  },
};
