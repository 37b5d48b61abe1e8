import { nearNames, otherTablesWith } from '../../reading/candidates';
import type { Fix } from '../../reading/edits';
import { planFor } from '../../reading/plan';
import { changeName, keepAsComment, removeField } from '../fixes';
import type { Rule } from '../rule';
import { listed, nameOf, tableName } from '../wording';

export const unknownKeyword: Rule = {
  id: 'unknown-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword or element is not one of the message’s.',
    detail:
      'Only the keywords of the message’s tables may be used; a receiver refuses any other, or drops its value. A ' +
      'name that is near a keyword, and stands where that keyword belongs, is taken for a slip. The fix is safe only ' +
      'if no other keyword would do there, no index changes, and the keyword is mandatory or one slip away.',
    reference: 'CCSDS 502.0-B-3, 7.9.2',
    example: { file: 'orbit.opm', good: 'OBJECT_NAME = EXAMPLESAT 1', bad: 'OBJECT_NAEM = EXAMPLESAT 1' },
  },
  misfits: {
    misspelt({ item, written, names, isSure, spans, former }, block, context): void {
      if (former) return;
      const isRuledOut = item.kind === 'field' && item.keyword?.allowedWhen?.holds(block) === false;
      context.report(
        spans[0],
        `${written} is not a keyword of ${tableName(context.table)}; did you mean ${listed(names, 'or')}?`,
        ...names.map((name) => changeName(spans, name, isSure && !isRuledOut)),
      );
    },
    unknown({ item, isInForeignBlock }, block, context): void {
      const { table, encoding, message } = context;
      const plan = planFor(table, encoding);
      if (!message.versionKnown || isInForeignBlock || otherTablesWith(plan, item.name).length > 0) return;
      const known = [...(item.kind === 'field' ? plan.fields : plan[`${item.kind}s`]).keys()];
      // To suggest a keyword that is there already would only make it a repeat.
      const meant = nearNames(item.name, known).filter((name) => !block.has(name));
      const spans = [item.nameSpan, (item.kind === 'field' ? item.endNameSpan : item.partner) ?? []].flat();
      const fixes: Fix[] = meant.map((name) => changeName(spans, name, false));
      if (item.kind === 'field') fixes.push(keepAsComment(item), removeField(item));
      const advice = meant.length > 0 ? `; did you mean ${listed(meant, 'or')}?` : '.';
      context.report(
        item.nameSpan,
        `${nameOf(item, encoding)} is not a keyword of ${tableName(table)}${advice}`,
        ...fixes,
      );
    },
  },
};
