/** Which table a message is read by. */
import { text } from '../standards/build';
import { draftOf, tablesOf, versionsOf } from '../standards/catalog';
import type { Keyword, MessageType, Table } from '../standards/table';
import { align } from './align';
import type { Item } from './items';
import { planFor, type Plan } from './plan';

/** One old keyword in a message is a mistake; it takes more to make it a draft. */
const MIN_DRAFT_SIGNS = 2;

export function versionName(type: MessageType): string {
  return `CCSDS_${type}_VERS`;
}

/** `3` and `3.00` are version 3.0, wrongly written. */
export function isSameVersion(written: string, { version }: Table): boolean {
  return written === version || (/^\d+(?:\.\d+)?$/.test(written) && Number(written) === Number(version));
}

/** For a file that gives the book's number as its version: the version that the book defines. */
export function versionOfBook(type: MessageType, written: string): string | undefined {
  const number = /\d{3}\.\d-B-\d/i.exec(written)?.[0].toUpperCase();
  return number && tablesOf(type).find(({ book, draft }) => !draft && book.id.endsWith(number))?.version;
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

function misfitsUnder(plan: Plan, items: readonly Item[]): number {
  const slots = align({ plan, from: plan.start, items, versionKnown: false, atEnd: false, itemByItem: true });
  return items.filter((item, at) => item.kind !== 'comment' && !slots[at]).length;
}

/** The draft's plan if the names and their order say that the message follows it, or else the same plan. */
export function planForItems(plan: Plan, items: readonly Item[]): Plan {
  const draft = draftPlanOf(plan);
  return draft && misfitsUnder(plan, items) - misfitsUnder(draft, items) >= MIN_DRAFT_SIGNS ? draft : plan;
}
