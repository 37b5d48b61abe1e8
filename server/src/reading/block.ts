import type { Group, TableNode } from '../standards/table';
import type { Block, Comment, Field, Marker, Neighbour, Span } from './events';
import type { RecordItem } from './items';
import type { Part, Slot } from './plan';

/** What a block holds that the observer has yet to hear of. */
export type Pending = Field | Comment | MessageBlock | { kind: 'record'; item: RecordItem; slot: Slot };

export class MessageBlock implements Block {
  readonly kind = 'block';
  readonly group: Group;
  fields: Field[] = [];
  comments: Comment[] = [];
  children: MessageBlock[] = [];
  open: Marker | undefined = undefined;
  close: Marker | undefined = undefined;
  hasStrays = false;
  isExcused = false;
  recordCount = 0;
  start: number;
  end: number;

  /** The last thing in it that stands where it should. */
  last: Neighbour;
  pending: Pending[] = [];
  announced = false;
  /** The file has moved on past it. */
  closed = false;
  /** Closed, and the observer has been told. It never changes again. */
  finished = false;
  sealed = false;
  /** What was found elsewhere in the file and belongs here, which nothing should be placed after. */
  adopted: Set<Field | MessageBlock> | undefined = undefined;
  /** The group of each block that has stood in it; for a group without limit, only once. */
  had: Group[] = [];

  constructor(
    readonly part: Part,
    readonly parent: MessageBlock | undefined,
    /** What its contents follow: its opening marker, or the item before it. */
    public lead: Neighbour,
    public first: Span,
  ) {
    this.group = part.group;
    this.last = lead;
    this.start = first.start;
    this.end = first.end;
  }

  field(name: string): Field | undefined {
    const { fields } = this;
    for (let at = 0; at < fields.length; at++) if (fields[at].name === name) return fields[at];
    return undefined;
  }

  find(name: string): Field | undefined {
    return this.home(name)?.search(name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  value(name: string): string | undefined {
    const home = this.home(name);
    const field = home?.search(name);
    return (field ? field.text : home?.part.keywords.get(name)?.default)?.toUpperCase() || undefined;
  }

  all(name: string): string[] {
    return this.home(name)?.searchAll(name) ?? [];
  }

  blocks(groupId: string, found: Block[] = []): Block[] {
    for (const child of this.children) {
      if (child.group.id === groupId) found.push(child);
      else child.blocks(groupId, found);
    }
    return found;
  }

  hasHad(groupId: string): boolean {
    for (const group of this.had) if (group.id === groupId) return true;
    return false;
  }

  /** Makes it, and the blocks around it, begin no later than the item. */
  beginWith(item: Span): void {
    if (this.announced) return;
    if (item.start < this.start) {
      this.first = item;
      this.start = item.start;
    }
    this.parent?.beginWith(item);
  }

  placeFor(node: TableNode): Neighbour {
    if (this.parent?.adopted?.has(this)) return this.parent.placeFor(this.group);
    const order = this.group.children;
    const wanted = order.indexOf(node);
    let place = this.lead;
    let placeRank = -1;
    const consider = (held: Field | MessageBlock, heldNode: TableNode | undefined, end: Neighbour): void => {
      const rank = heldNode ? order.indexOf(heldNode) : -1;
      if (rank < placeRank || rank > wanted || this.adopted?.has(held)) return;
      place = end;
      placeRank = rank;
    };
    for (const field of this.fields) consider(field, field.keyword, field);
    for (const child of this.children) consider(child, child.group, child.last);
    const passed = order.slice(placeRank + 1, wanted);
    const forgotten = passed.some((each) =>
      each.kind === 'group' ? this.had.includes(each) : each.kind === 'records',
    );
    return forgotten && !this.close ? this.last : place;
  }

  /** The nearest block whose table has the keyword, so that one object never borrows another's value. */
  private home(name: string): MessageBlock | undefined {
    return this.part.keywords.has(name) ? this : this.parent?.home(name);
  }

  private search(name: string): Field | undefined {
    let found = this.field(name);
    for (let at = 0; !found && at < this.children.length; at++) {
      const child = this.children[at];
      if (child.part.keywords.has(name)) found = child.search(name);
    }
    return found;
  }

  private searchAll(name: string): string[] {
    const own = this.fields.filter((field) => field.name === name).map((field) => field.text);
    return own.concat(this.children.flatMap((child) => child.searchAll(name)));
  }
}

/** The length of the longest keyword that is known so far in the block, or inside it. */
export function keywordWidthOf(block: Block): number {
  const own = block.fields.reduce((most, { name, bare }) => (bare ? most : Math.max(most, name.length)), 0);
  return block.children.reduce((most, child) => Math.max(most, keywordWidthOf(child)), own);
}
