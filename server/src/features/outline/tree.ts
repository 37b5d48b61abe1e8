/** A document's messages and blocks. Each chunk's part is worked out once, and the parts are joined on demand. */
import type { ChunkSummariser, OpenDocument } from '../../document/open-document';
import type { Block, DataBatch, DataRecord, MessageContext, Span } from '../../reading/events';
import type { FullListener } from '../../rules/checker';
import { compareInstants, copyInstant, emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { labelOf, WRAPPER, type Label } from './labels';

/** A record's time, and where it is written. */
interface Tag extends Span {
  time: Instant;
}

export interface Tally {
  count: number;
  /** What one record is called. */
  title: string;
  /** Where the first record starts. */
  start: number;
  earliest: Tag | undefined;
  latest: Tag | undefined;
}

/** Its positions count from the `offset` that it is placed at. */
export interface Part extends Span {
  label: Label;
  /** Its last line is a marker or an end tag. */
  isClosed: boolean;
  /** Those of the blocks inside it too. */
  records: Tally | undefined;
  children: Placed[];
  /** How many parts inside it have a symbol. */
  size: number;
}

export interface Placed {
  part: Part;
  /** Added to that of its parent. */
  offset: number;
}

/** What one chunk holds. Parts that it does not open are those of the chunks before. */
interface Fragment {
  /** What it adds to each part that is open at its start, innermost first. All but the last end in it. */
  continued: Part[];
  /** The parts that it leaves open, outermost first. */
  opened: Part[];
}

function newPart(label: Label, start: number): Part {
  return { label, start, end: start, isClosed: false, records: undefined, children: [], size: 0 };
}

/** A part that began in an earlier chunk. */
function continuation(): Part {
  return newPart(WRAPPER, -Infinity);
}

function isBefore(a: Instant, b: Instant): boolean {
  return a.relative === b.relative && compareInstants(a, b) < 0;
}

function addTally(part: Part, tally: Tally | undefined, offset: number): void {
  if (!tally) return;
  const moved = (tag: Tag | undefined): Tag | undefined =>
    tag && { time: tag.time, start: tag.start + offset, end: tag.end + offset };
  const [earliest, latest] = [moved(tally.earliest), moved(tally.latest)];
  const sum = (part.records ??= {
    count: 0,
    title: tally.title,
    start: tally.start + offset,
    earliest,
    latest,
  });
  sum.count += tally.count;
  if (sum.title !== tally.title) sum.title = 'record';
  if (!sum.earliest || (earliest && isBefore(earliest.time, sum.earliest.time))) sum.earliest = earliest;
  if (!sum.latest || (latest && isBefore(sum.latest.time, latest.time))) sum.latest = latest;
}

function adopt(parent: Part, part: Part, offset: number): void {
  parent.children.push({ part, offset });
  parent.size += part.size + (part.label.role === 'wrapper' ? 0 : 1);
  parent.end = Math.max(parent.end, part.end + offset);
  addTally(parent, part.records, offset);
}

class Builder implements FullListener, Fragment {
  readonly continued = [continuation()];
  readonly opened: Part[] = [];
  private message!: MessageContext;

  constructor(private readonly offset: number) {}

  private get innermost(): Part {
    const parts = this.opened.length > 0 ? this.opened : this.continued;
    return parts[parts.length - 1];
  }

  resume(message: MessageContext): void {
    this.message = message;
  }

  beginMessage(message: MessageContext): void {
    this.message = message;
  }

  openBlock(block: Block): void {
    const label = labelOf(block, this.message);
    if (label.head) label.head = { start: label.head.start - this.offset, end: label.head.end - this.offset };
    this.opened.push(newPart(label, block.start - this.offset));
  }

  field({ end }: Span): void {
    this.reach(end);
  }

  comment({ end }: Span): void {
    this.reach(end);
  }

  batch(batch: DataBatch): void {
    this.reach(batch.end);
    const tally = (this.innermost.records ??= {
      count: 0,
      title: batch.records.title,
      start: batch.start - this.offset,
      earliest: undefined,
      latest: undefined,
    });
    const { count, times } = batch;
    tally.count += count;
    if (!batch.hasTimes) return;
    let [earliest, latest] = [tally.earliest?.time, tally.latest?.time];
    for (let at = 0; at < count; at++) {
      if (!earliest || isBefore(times[at], earliest)) earliest = times[at];
      if (!latest || isBefore(latest, times[at])) latest = times[at];
    }
    if (earliest !== tally.earliest?.time)
      tally.earliest = this.tag(batch.record(times.indexOf(earliest!)), tally.earliest);
    if (latest !== tally.latest?.time)
      tally.latest = this.tag(batch.record(times.indexOf(latest!)), tally.latest);
  }

  closeBlock(block: Block): void {
    if (block.end >= 0) this.reach(block.end);
    this.innermost.isClosed = block.close !== undefined || this.message.encoding === 'xml';
    const part = this.opened.pop();
    if (part) adopt(this.innermost, part, 0);
    else this.continued.push(continuation());
  }

  private tag(record: DataRecord, spare: Tag | undefined): Tag {
    const { start, end } = record.span(0);
    const tag = spare ?? { time: emptyInstant(), start: 0, end: 0 };
    copyInstant(record.time, tag.time);
    tag.start = start - this.offset;
    tag.end = end - this.offset;
    return tag;
  }

  private reach(end: number): void {
    const part = this.innermost;
    part.end = Math.max(part.end, end - this.offset);
  }
}

export const FRAGMENTS: ChunkSummariser<Fragment> = {
  listen(offset) {
    const builder = new Builder(offset);
    return { listener: builder, value: () => ({ continued: builder.continued, opened: builder.opened }) };
  },
};

function extend(part: Part, more: Part, offset: number): void {
  for (const child of more.children) part.children.push({ part: child.part, offset });
  part.size += more.size;
  part.end = Math.max(part.end, more.end + offset);
  part.isClosed = more.isClosed;
  addTally(part, more.records, offset);
}

/** The whole document, as a part whose children are its messages. */
export function* treeTask(document: OpenDocument): Task<Part> {
  const open = [continuation()];
  const close = (): void => {
    if (open.length > 1) adopt(open[open.length - 2], open.pop()!, 0);
  };
  for (const { offset, value } of yield* document.summarise(FRAGMENTS)) {
    value.continued.forEach((more, at) => {
      if (at > 0) close();
      extend(open[open.length - 1], more, offset);
    });
    for (const begun of value.opened) {
      const { head } = begun.label;
      const label = { ...begun.label, head: head && { start: head.start + offset, end: head.end + offset } };
      open.push(newPart(label, begun.start + offset));
      extend(open[open.length - 1], begun, offset);
    }
  }
  while (open.length > 1) close();
  return open[0];
}
