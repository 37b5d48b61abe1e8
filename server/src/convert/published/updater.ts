/** Stands before a writer, and turns each draft that passes into the published format. */
import type { DataRecord } from '../../message/model';
import type { Plan } from '../../message/plan';
import type { Entry, Writer } from '../../message/writer';
import type { Encoding, Group, Table, TableNode } from '../../standards/table';
import { counterparts, demandedDefaults, publishedPlan } from './counterparts';

/** A block is held until its message ends or a record comes, since later keywords can add to its start. */
interface Held {
  group: Group;
  comments: string[];
  items: { rank: number; item: Entry | Held }[];
  isBegun: boolean;
}

function held(group: Group): Held {
  return { group, comments: [], items: [], isBegun: false };
}

function isHeld(item: Entry | Held): item is Held {
  return 'group' in item;
}

function widthOf({ items }: Held): number {
  return items.reduce((most, { item }) => Math.max(most, isHeld(item) ? widthOf(item) : item.name.length), 0);
}

/** What has no row of its own stays behind its neighbour. */
function add({ group, items }: Held, item: Entry | Held, node: TableNode | undefined): void {
  items.push({ item, rank: node ? group.children.indexOf(node) : (items.at(-1)?.rank ?? -1) });
}

export class Updater implements Writer {
  /** Undefined while the message is no draft. */
  private plan: Plan | undefined;
  private version = '';
  private levels: Held[] = [];
  private header: Held | undefined;
  private hasHeld = false;

  /** `asides` become comments of the first header. */
  constructor(
    private readonly writer: Writer,
    private readonly encoding: Encoding,
    private asides: readonly string[],
  ) {}

  private get current(): Held {
    return this.levels[this.levels.length - 1];
  }

  beginCombined(messageId: string | undefined, comments: readonly string[]): void {
    this.writer.beginCombined(messageId, comments);
  }

  endCombined(): void {
    this.writer.endCombined();
  }

  beginMessage(table: Table, version: string, width: number): void {
    this.plan = publishedPlan(table, this.encoding);
    this.version = version;
    this.header = undefined;
    if (this.plan) this.levels = [held(this.plan.root.group)];
    else this.writer.beginMessage(table, version, width);
  }

  endMessage(): void {
    if (this.plan) this.release(this.levels[0]);
    this.writer.endMessage();
  }

  open(draft: Group): void {
    const group = this.plan?.parts.get(draft.id)?.group;
    if (!this.plan) this.writer.open(draft);
    // A wrapper that the published format lacks gives what it holds to the block around it.
    else if (!group) this.levels.push(this.current);
    else {
      const block = held(group);
      add(this.current, block, group);
      this.levels.push(block);
      this.hasHeld = true;
      if (group.id === 'header') this.header = block;
    }
    if (draft.id !== 'header') return;
    for (const aside of this.asides) this.comment(aside);
    this.asides = [];
  }

  close(draft: Group): void {
    if (!this.plan) this.writer.close(draft);
    else this.levels.pop();
  }

  comment(text: string): void {
    if (this.plan) this.current.comments.push(text);
    else this.writer.comment(text);
  }

  entry(entry: Entry): void {
    if (!this.plan) return this.writer.entry(entry);
    const { current } = this;
    const { group, entries } = counterparts(entry, current.group, this.plan);
    const block = group === current.group ? current : this.header;
    if (!block || (block !== current && block.isBegun) || entries.length === 0)
      current.comments.push(`${entry.name} = ${entry.text}${entry.unit ? ` [${entry.unit}]` : ''}`);
    else for (const each of entries) add(block, each, each.keyword);
  }

  record(record: DataRecord): void {
    if (this.plan && this.hasHeld) this.release(this.levels[0]);
    this.hasHeld = false;
    this.writer.record(record);
  }

  /** Writes all that the block holds so far. */
  private release(block: Held): void {
    const { writer } = this;
    const { group, items } = block;
    if (!block.isBegun) {
      if (block === this.levels[0]) writer.beginMessage(this.plan!.table, this.version, widthOf(block));
      else writer.open(group);
      const has = (name: string): boolean => items.some(({ item }) => !isHeld(item) && item.name === name);
      for (const entry of demandedDefaults(group, has)) add(block, entry, entry.keyword);
      block.isBegun = true;
    }
    for (const comment of block.comments.splice(0)) writer.comment(comment);
    for (const each of items.splice(0).sort((a, b) => a.rank - b.rank)) {
      if (!isHeld(each.item)) writer.entry(each.item);
      else {
        this.release(each.item);
        if (this.levels.includes(each.item)) items.push(each);
        else writer.close(each.item.group);
      }
    }
  }
}
