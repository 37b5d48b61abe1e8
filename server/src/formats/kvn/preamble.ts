/** What stands before the first version line. */
import { moveAfter, remove, type Edit } from '../../reading/edits';
import type { Field, Span } from '../../reading/events';
import type { Item } from '../../reading/items';
import type { Report } from '../../reading/observer';
import type { Plan } from '../../reading/plan';

const MAX_KEPT = 400;

export class Preamble {
  private first: Span | undefined;
  private end = 0;
  private lines = 0;
  private readonly items: Item[] = [];

  get isEmpty(): boolean {
    return this.lines === 0;
  }

  add(line: Span, item: Item | undefined): void {
    this.first ??= line;
    this.end = line.end;
    this.lines++;
    if (item && this.items.length < MAX_KEPT) this.items.push(item);
  }

  /** Reports it, and gives the items that belong to the message all the same. */
  close(version: Field, plan: Plan, report: Report): readonly Item[] {
    const { first, items, lines } = this;
    if (!first) return [];
    const whole = { start: first.start, end: this.end };
    const belongs = (item: Item): boolean => item.kind === 'comment' || plan.knows(item.name ?? '');
    if (items.length === lines && items.every(belongs)) {
      const edits: Edit[] = [moveAfter(whole, version)];
      const fix = { title: `Move ${version.name} to the top`, safe: true, edits };
      if (items.every((item) => item.kind === 'comment')) {
        report('misplaced-comment', first, `A comment must not come before ${version.name}.`, fix);
      } else
        report(
          'keyword-order',
          version.nameSpan,
          `${version.name} must be the first line of the message.`,
          fix,
        );
      return items;
    }
    const count = lines === 1 ? 'a line of other text stands' : `${lines} lines of other text stand`;
    const fix = { title: 'Remove the text before the message', safe: false, edits: [remove(whole)] };
    report('stray-text', first, `A message must begin with ${version.name}, but ${count} before it.`, fix);
    return [];
  }

  /** The file has ended, and no version line came. */
  fail(report: Report): void {
    const text = 'A message must begin with its version line, such as CCSDS_OPM_VERS = 3.0.';
    report('not-a-message', this.first ?? { start: 0, end: 0 }, text);
  }
}
