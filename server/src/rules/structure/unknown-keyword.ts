import { otherTablesWith } from '../../message/candidates';
import type { Fix } from '../../message/edits';
import { planFor } from '../../message/plan';
import { closest } from '../../values/spelling';
import { changeName, keepAsComment, removeField } from '../fixes';
import type { Rule } from '../rule';
import { nameOf, tableName } from '../wording';

export const unknownKeyword: Rule = {
  id: 'unknown-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword or element is not one of the message’s.',
    detail:
      'Only the keywords of the message’s tables may be used; a receiver refuses any other, or drops its value. A ' +
      'name that is near a keyword, and stands where that keyword belongs, is taken for a slip and can be fixed safely.',
    reference: 'CCSDS 502.0-B-3, 7.9.2',
    example: { file: 'orbit.opm', good: 'OBJECT_NAME = EXAMPLESAT 1', bad: 'OBJECT_NAEM = EXAMPLESAT 1' },
  },
  misfits: {
    misspelt({ written, meant, spans, former }, _block, context): void {
      if (former) return;
      const fix = changeName(spans, meant, true);
      context.report(
        spans[0],
        `${written} is not a keyword of ${tableName(context.table)}; did you mean ${meant}?`,
        fix,
      );
    },
    unknown({ item }, _block, context): void {
      const { table, encoding, message } = context;
      const plan = planFor(table, encoding);
      if (!message.versionKnown || otherTablesWith(plan, item.name).length > 0) return;
      const meant = closest(item.name, (item.kind === 'field' ? plan.fields : plan[`${item.kind}s`]).keys());
      const spans = [item.nameSpan, (item.kind === 'field' ? item.endNameSpan : item.partner) ?? []].flat();
      const fixes: Fix[] = [];
      if (meant) fixes.push(changeName(spans, meant, false));
      if (item.kind === 'field') fixes.push(keepAsComment(item), removeField(item));
      const advice = meant ? `; did you mean ${meant}?` : '.';
      context.report(
        item.nameSpan,
        `${nameOf(item, encoding)} is not a keyword of ${tableName(table)}${advice}`,
        ...fixes,
      );
    },
  },
};
