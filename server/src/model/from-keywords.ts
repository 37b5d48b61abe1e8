/** Builds blocks from keywords that come without any, as in a table or a JSON object. */
import type { Field, Span } from '../reading/events';
import type { Part, Plan } from '../reading/plan';
import type { Keyword } from '../standards/table';
import { blockOf, partOf } from './build';
import type { BlockNode, Content } from './message';

/** The row of the part, or of one inside it, that a keyword of that name fills. A prefix alone fills none. */
export function keywordNamed({ keywords }: Part, name: string): Keyword | undefined {
  const exact = keywords.get(name);
  if (exact) return exact.prefix ? undefined : exact;
  return [...keywords.values()].find((keyword) => keyword.prefix && name.startsWith(keyword.name));
}

/**
 * One block of each group inside the part that is mandatory or has a keyword among `fields`, in the table's order.
 * A field is placed by its `keyword`; one without that comes last, in the part's own block.
 */
export function blockFromKeywords(plan: Plan, part: Part, fields: readonly Field[], place: Span): BlockNode {
  const byKeyword = new Map<Keyword | undefined, Field[]>();
  for (const field of fields) {
    const same = byKeyword.get(field.keyword);
    if (same) same.push(field);
    else byKeyword.set(field.keyword, [field]);
  }
  const build = (each: Part): BlockNode => {
    const contents = each.group.children.flatMap((row): Content | Content[] => {
      if (row.kind !== 'group') return (row.kind === 'keyword' && byKeyword.get(row)) || [];
      const inner = build(partOf(plan, row.id));
      return row.min > 0 || hasKeyword(inner) ? inner : [];
    });
    return blockOf(each, place, contents);
  };
  const block = build(part);
  return { ...block, contents: [...block.contents, ...(byKeyword.get(undefined) ?? [])] };
}

function hasKeyword({ contents }: BlockNode): boolean {
  return contents.some((each) => each.kind === 'field' || (each.kind === 'block' && hasKeyword(each)));
}
