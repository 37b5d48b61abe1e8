import { otherTablesWith } from '../../reading/candidates';
import { setValue, type Fix } from '../../reading/edits';
import type { Field, Marker } from '../../reading/events';
import { planFor } from '../../reading/plan';
import { effectOfConvention } from '../adm/conventions';
import { changeName, keepAsComment } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { listed, nameOf, tableName } from '../wording';

/** False if no other version has the name. */
function reportForeign(item: Field | Marker, name: string, context: RuleContext): boolean {
  const { table, encoding, message } = context;
  const others = message.versionKnown ? otherTablesWith(planFor(table, encoding), name) : [];
  if (others.length === 0) return false;
  const fixes: Fix[] = others
    .filter((other) => other.version !== table.version)
    .map(({ version }) => ({
      title: `Declare version ${version}`,
      safe: false,
      edits: [setValue(message.version, version)],
    }));
  const effect = item.kind === 'field' ? effectOfConvention(name, item.text) : undefined;
  if (item.kind === 'field' && !effect) fixes.push(keepAsComment(item));
  const subject = item.kind === 'field' ? name : nameOf(item, encoding);
  const text = `${subject} belongs to ${listed(others.map(tableName))}, not to ${tableName(table)}`;
  context.report(
    item.nameSpan,
    effect ? `${text}; it cannot just be removed, since ${effect}.` : `${text}.`,
    ...fixes,
  );
  return true;
}

export const otherVersionKeyword: Rule = {
  id: 'other-version-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword belongs to another version of the message, or to a draft.',
    detail:
      'A receiver reads the message by the version that it declares, and knows only the keywords of that version.',
    reference: 'CCSDS 502.0-B-3, 7.9.1 and 7.9.2',
    example: { file: 'orbit.opm', good: 'CCSDS_OPM_VERS = 3.0', bad: 'CCSDS_OPM_VERS = 2.0' },
  },
  misfits: {
    misspelt({ item, written, names, isSure, spans, former }, block, context): void {
      if (!former) return;
      const isRuledOut = item.kind === 'field' && item.keyword?.allowedWhen?.holds(block) === false;
      if (isRuledOut && reportForeign(item, written, context)) return;
      context.report(
        spans[0],
        `${written} is an older name; ${tableName(context.table)} calls it ${listed(names, 'or')}.`,
        ...names.map((name) => changeName(spans, name, isSure)),
      );
    },
    unknown({ item, isInForeignBlock }, _block, context): void {
      if (!isInForeignBlock) reportForeign(item, item.name, context);
    },
  },
};
