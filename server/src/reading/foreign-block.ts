/** A block that only another version of the message has. It is one mistake, whatever it holds. */
import { exactSlots, otherTablesWith } from './candidates';
import type { Content, Item } from './items';
import { planFor, type Plan } from './plan';

function closerOf(plan: Plan, item: Content): string | undefined {
  if (item.kind !== 'open' || plan.knows(item.name) || plan.renamed.has(item.name)) return undefined;
  const table = otherTablesWith(plan, item.name).find(({ draft }) => !draft);
  return table && planFor(table, plan.encoding).opens.get(item.name)?.[0].part.markers?.[1];
}

export class ForeignBlock {
  /** What has followed the opening marker, the closing one included. */
  readonly items = new Set<Item>();
  private closer: string | undefined;

  get isOpen(): boolean {
    return this.closer !== undefined;
  }

  follow(plan: Plan, item: Content): void {
    const isOwn = (): boolean =>
      item.kind === 'record' ? item.dated : exactSlots(plan, item).length > 0 || plan.renamed.has(item.name);
    if (!this.isOpen || isOwn()) {
      this.closer = closerOf(plan, item);
      return;
    }
    this.items.add(item);
    if (item.kind === 'close' && item.name === this.closer) this.closer = undefined;
  }
}
