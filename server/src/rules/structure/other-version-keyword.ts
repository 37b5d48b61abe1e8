import { otherTablesWith } from '../../message/candidates';
import { setValue, type Fix } from '../../message/edits';
import { planFor } from '../../message/plan';
import { changeName, keepAsComment } from '../fixes';
import type { Rule } from '../rule';
import { listed, nameOf, tableName } from '../wording';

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
    misspelt({ written, meant, spans, former }, _block, context): void {
      if (!former) return;
      const fix = changeName(spans, meant, true);
      context.report(
        spans[0],
        `${written} is an older name; ${tableName(context.table)} calls it ${meant}.`,
        fix,
      );
    },
    unknown({ item }, _block, context): void {
      const { table, encoding, message } = context;
      const others = message.versionKnown ? otherTablesWith(planFor(table, encoding), item.name) : [];
      if (others.length === 0) return;
      const fixes: Fix[] = others
        .filter((other) => other.version !== table.version)
        .map(({ version }) => ({
          title: `Declare version ${version}`,
          safe: false,
          edits: [setValue(message.version, version)],
        }));
      if (item.kind === 'field') fixes.push(keepAsComment(item));
      const text = `${nameOf(item, encoding)} belongs to ${listed(others.map(tableName))}, not to ${tableName(table)}.`;
      context.report(item.nameSpan, text, ...fixes);
    },
  },
};
