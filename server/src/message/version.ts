/** Which table a message is read by. */
import { text } from '../standards/build';
import { draftOf, versionsOf } from '../standards/catalog';
import type { Keyword, MessageType, Table } from '../standards/table';
import type { Item } from './items';
import { planFor, type Plan } from './plan';

/** One old keyword in a message is a mistake; it takes more to make it a draft. */
const MIN_DRAFT_NAMES = 2;

export function versionName(type: MessageType): string {
  return `CCSDS_${type}_VERS`;
}

export function versionKeyword({ type, title, root }: Table): Keyword {
  const description = `Opens the ${title} and gives the version of the standard that it follows, which decides the keywords allowed.`;
  const clause = root.children[0].clause;
  return text(versionName(type), description, { required: true, values: versionsOf(type), clause });
}

export function draftPlanOf(plan: Plan): Plan | undefined {
  const draft = plan.table.draft ? undefined : draftOf(plan.table);
  return draft && planFor(draft, plan.encoding);
}

/** The draft's plan if the names say that the message follows it, or else the same plan. */
export function planForItems(plan: Plan, items: readonly Item[]): Plan {
  const draft = draftPlanOf(plan);
  if (!draft) return plan;
  const names = [...new Set(items.flatMap((item) => (item.kind === 'comment' ? [] : (item.name ?? []))))];
  const only = (here: Plan, other: Plan): number =>
    names.filter((name) => here.knows(name) && !other.knows(name)).length;
  const drafts = only(draft, plan);
  return drafts > only(plan, draft) && drafts >= MIN_DRAFT_NAMES ? draft : plan;
}
