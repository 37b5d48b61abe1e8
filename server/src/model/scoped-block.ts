/** A block of a message together with the blocks around it, so that it answers as a block being read does. */
import type { RecordBatch } from '../reading/batch';
import { MessageBlock } from '../reading/block';
import type { Marker, Span } from '../reading/events';
import type { BlockNode, Message } from './message';

function markerAt(kind: Marker['kind'], name: string, at: number): Marker {
  const span: Span = { start: at, end: at };
  return { kind, name, written: name, ...span, nameSpan: span, partner: undefined };
}

/** Its `children` are those outside sequences. `each` reaches the others too. */
export class ScopedBlock extends MessageBlock {
  declare children: ScopedBlock[];

  constructor(
    readonly node: BlockNode,
    parent?: ScopedBlock,
  ) {
    const { part, start, end, contents } = node;
    const lead = { name: part.markers?.[0] ?? 'its beginning', start, end: start };
    super(part, parent, lead, lead);
    this.start = start;
    this.end = end;
    if (part.markers) {
      this.open = markerAt('open', part.markers[0], start);
      this.close = markerAt('close', part.markers[1], end);
    }
    for (const each of contents) {
      if (each.kind === 'comment') this.comments.push(each);
      else if (each.kind === 'block') this.addChild(new ScopedBlock(each, this));
      else if (each.kind !== 'field') continue;
      else if (each.keyword && each.fault !== 'repeated') this.fields.push((this.last = each));
      else this.hasStrays = true;
    }
  }

  /** Its own records. */
  get batches(): Iterable<RecordBatch> {
    return this.node.contents.find((each) => each.kind === 'records')?.batches ?? [];
  }

  /** The blocks of that group inside this one, at any depth, read from the source as need be. */
  *each(groupId: string): Generator<ScopedBlock> {
    let next = 0;
    for (const content of this.node.contents) {
      if (content.kind === 'block') yield* this.children[next++].selfOrEach(groupId);
      else if (content.kind === 'blocks' && holdsGroup(content.part.group, groupId))
        for (const node of content.blocks) yield* new ScopedBlock(node, this).selfOrEach(groupId);
    }
  }

  addChild(child: ScopedBlock): void {
    this.children.push(child);
    if (!this.had.includes(child.group)) this.had.push(child.group);
  }

  private selfOrEach(groupId: string): Iterable<ScopedBlock> {
    return this.group.id === groupId ? [this] : this.each(groupId);
  }
}

export function holdsGroup({ id, children }: ScopedBlock['group'], groupId: string): boolean {
  return id === groupId || children.some((child) => child.kind === 'group' && holdsGroup(child, groupId));
}

export function rootOf(message: Message): ScopedBlock {
  return new ScopedBlock(message.root);
}
