/** A table laid out flat for one encoding: the slots that a file's items fill, in order. */
import type { Encoding, Group, Keyword, Records, Table, TableNode } from '../standards/table';
import { keptWith } from '../values/memo';
import { forEncoding } from './for-encoding';

/** The slots of one group. */
export interface Part {
  readonly group: Group;
  /** From the root down to itself. */
  readonly path: readonly Part[];
  /** The names that open and close it in this encoding. */
  readonly markers: readonly [string, string] | undefined;
  /** By KVN name, its own keywords and those of the parts inside it. */
  readonly keywords: Map<string, Keyword>;
  first: number;
  last: number;
}

export interface Route {
  /** The cost of the mandatory keywords, markers and blocks that it skips. */
  cost: number;
  /** How many of the open blocks stay open, counted from the root. */
  keep: number;
  /** It closes a block, and opens the next of the same group. */
  goesRound?: boolean;
  /** It leads back to a block that should have come earlier. */
  isLate?: boolean;
}

export interface Slot {
  readonly index: number;
  readonly kind: 'edge' | 'keyword' | 'open' | 'close' | 'records' | 'row';
  /** As this encoding writes it. */
  readonly name: string;
  readonly part: Part;
  /** What the slot is among its group's children; for a marker or an edge, the group itself. */
  readonly node: TableNode;
  readonly keyword: Keyword | undefined;
  readonly row: Keyword[];
  /** To each other slot, filled in on first use. */
  readonly routes: (Route | undefined)[];
  /** The slot that came next last time, where its name alone decides that. */
  follower: Slot | undefined;
}

/** For each item, its slot; none for comments and strays. */
export type Alignment = (Slot | undefined)[];

export class Plan {
  readonly slots: Slot[] = [];
  readonly root: Part;
  readonly parts = new Map<string, Part>();
  /** Slots by the name that fills them. */
  readonly fields = new Map<string, Slot[]>();
  readonly opens = new Map<string, Slot[]>();
  readonly closes = new Map<string, Slot[]>();
  /** Today's names, by the names of drafts and earlier versions. */
  readonly renamed = new Map<string, string[]>();
  /** KVN slots such as USER_DEFINED_x. */
  readonly prefixed: Slot[] = [];
  readonly records: (Slot & { node: Records })[] = [];
  readonly rows: Slot[] = [];
  readonly start: Slot;
  readonly end: Slot;
  versionKeyword: Keyword | undefined = undefined;
  private readonly sources = new Map<Keyword, Keyword>();

  constructor(
    readonly table: Table,
    readonly encoding: Encoding,
  ) {
    this.root = this.newPart(forEncoding(table.root, encoding, this.sources), undefined);
    this.start = this.addSlot('edge', '', this.root, this.root.group);
    this.addChildren(this.root);
    this.end = this.addSlot('edge', '', this.root, this.root.group);
    this.root.last = this.end.index;
  }

  /** The table's own row, which is the same in both encodings. */
  sourceOf(keyword: Keyword): Keyword {
    return this.sources.get(keyword) ?? keyword;
  }

  /** The names under which this encoding writes a keyword. */
  spellings(keyword: Keyword): readonly string[] {
    const element = this.encoding === 'xml' ? keyword.xml?.element : undefined;
    return element ? [element] : (keyword.names ?? [keyword.name]);
  }

  knows(name: string): boolean {
    return this.fields.has(name) || this.opens.has(name) || this.closes.has(name);
  }

  private newPart(group: Group, parent: Part | undefined): Part {
    const path = [...(parent?.path ?? [])];
    const tags = group.element && parent ? ([group.element, group.element] as const) : undefined;
    const markers = this.encoding === 'kvn' ? group.markers : tags;
    const part = { group, path, markers, keywords: new Map(), first: this.slots.length, last: 0 };
    path.push(part);
    this.parts.set(group.id, part);
    return part;
  }

  private addSlot(kind: Slot['kind'], name: string, part: Part, node: TableNode): Slot {
    const keyword = kind === 'keyword' && node.kind === 'keyword' ? node : undefined;
    const slot = {
      index: this.slots.length,
      kind,
      name,
      part,
      node,
      keyword,
      row: [],
      routes: [],
      follower: undefined,
    };
    this.slots.push(slot);
    return slot;
  }

  private addChildren(part: Part): void {
    for (const child of part.group.children) {
      if (child.kind === 'group') this.addGroup(child, part);
      else if (child.kind === 'keyword') this.addKeyword(child, part);
      else this.records.push(this.addSlot('records', child.element, part, child) as Slot & { node: Records });
    }
  }

  private addGroup(group: Group, parent: Part): void {
    const part = this.newPart(group, parent);
    const { markers } = part;
    if (markers) file(this.opens, markers[0], this.addSlot('open', markers[0], part, group));
    this.addChildren(part);
    if (markers) file(this.closes, markers[1], this.addSlot('close', markers[1], part, group));
    part.last = this.slots.length - 1;
    if (this.encoding === 'xml' && markers) {
      for (const former of group.formerElements ?? []) file(this.renamed, former, markers[0]);
    }
  }

  private addKeyword(keyword: Keyword, part: Part): void {
    for (const { keywords } of part.path) {
      for (const name of keyword.names ?? [keyword.name])
        if (!keywords.has(name)) keywords.set(name, keyword);
    }
    if (keyword.row && this.encoding === 'kvn') {
      const last = this.slots[this.slots.length - 1];
      if (last.row[0]?.row !== keyword.row)
        this.rows.push(this.addSlot('row', `row ${keyword.row}`, part, keyword));
      this.rows[this.rows.length - 1].row.push(keyword);
      return;
    }
    const names = this.spellings(keyword);
    const slot = this.addSlot('keyword', names[0], part, keyword);
    if (keyword.prefix && this.encoding === 'kvn') this.prefixed.push(slot);
    else for (const name of names) file(this.fields, name, slot);
    for (const former of keyword.formerNames ?? []) file(this.renamed, former, names[0]);
  }
}

function file<Entry>(index: Map<string, Entry[]>, name: string, entry: Entry): void {
  index.set(name, [...(index.get(name) ?? []), entry]);
}

const plansOf = keptWith<Table, Partial<Record<Encoding, Plan>>>(() => ({}));

export function planFor(table: Table, encoding: Encoding): Plan {
  return (plansOf(table)[encoding] ??= new Plan(table, encoding));
}
