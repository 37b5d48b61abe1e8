import { remove } from '../../reading/edits';
import type { Span } from '../../reading/events';
import type { Table } from '../../standards/table';
import { recordCheck, type Reporter } from '../rule';
import { inForce, titleOf, type ProfileRule } from './profile';

function report(title: string, name: string, label: Span, whole: Span, context: Reporter): void {
  const fix = { title: `Remove ${name}`, safe: false, edits: [remove(whole)] };
  context.report(label, `${title} does not allow ${name}.`, fix);
}

export const profileForbiddenKeyword: ProfileRule = {
  id: 'profile-forbidden-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword is given that a profile forbids.',
    detail: 'A profile can also forbid `COMMENT`, and the data keywords of a TDM.',
    example: {
      profile: { forbidden: ['OPERATOR'] },
      file: 'comprehensive.ocm',
      good: 'OBJECT_TYPE = PAYLOAD',
      bad: 'OPERATOR = EXAMPLE-OPS\nOBJECT_TYPE = PAYLOAD',
    },
  },
  isAskedBy: ({ forbidden }) => forbidden !== undefined,
  hooks(profiles) {
    const forbiddenBy = (name: string | undefined, table: Table): string | undefined => {
      const profile = inForce(profiles, table).find(({ forbidden }) =>
        forbidden?.some((each) => each === name),
      );
      return profile && titleOf(profile);
    };
    return {
      // Not a check of values, which would pass over a keyword that is empty.
      blocks: {
        '*'(block, context): void {
          for (const field of block.fields) {
            const title = forbiddenBy(field.name, context.table);
            if (title) report(title, field.name, field.nameSpan, field, context);
          }
        },
      },
      comment(comment, context): void {
        const title = forbiddenBy('COMMENT', context.table);
        if (title) report(title, 'COMMENT', comment.nameSpan, comment, context);
      },
      records: recordCheck<(string | undefined)[]>({
        start(_block, layouts, _records, { table }) {
          const titles = layouts.map(({ key }) => forbiddenBy(key, table));
          return titles.some(Boolean) ? titles : undefined;
        },
        check({ count, layoutIndexes }, titles, context): void {
          for (let at = 0; at < count; at++) {
            const title = titles[layoutIndexes[at]];
            if (!title) continue;
            const on = context.on(at);
            report(title, on.record.layout.key!, on.record.keySpan(), on.record, on);
          }
        },
      }),
    };
  },
};
