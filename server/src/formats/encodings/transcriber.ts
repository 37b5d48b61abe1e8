/** The second pass: hands all that a message holds to a writer, in the target's order. */
import { keywordWidthOf } from '../../reading/block';
import type { Block, Comment, DataRecord, Field, Listener, MessageContext } from '../../reading/events';
import type { Encoding, Group, TableNode } from '../../standards/table';
import { Target } from './target';
import type { Entry, Writer } from './writer';

interface Waiting {
  rank: number;
  entry: Entry;
}

interface Level {
  group: Group;
  /** Its keywords that are not yet written, in order. */
  waiting: Waiting[];
  /** The rank of each field that was there when the block opened. */
  ranks: Map<Field, number>;
  /** The rank of the last field heard, which a keyword without a place of its own follows. */
  rank: number;
  comments: string[];
  isWritten: boolean;
}

/** Neighbours that may stand in any order keep the order that they have. */
export function rankOf(node: TableNode, { children }: Group): number {
  const tag = node.kind === 'keyword' ? node.anyOrder : undefined;
  return tag === undefined
    ? children.indexOf(node)
    : children.findIndex((child) => child.kind === 'keyword' && child.anyOrder === tag);
}

export class Transcriber implements Listener {
  private target!: Target;
  private readonly levels: Level[] = [];
  private blockCount = 0;

  constructor(
    private readonly writer: Writer,
    private readonly encoding: Encoding,
    private readonly lateComments: ReadonlyMap<number, readonly string[]>,
  ) {}

  beginMessage(message: MessageContext): void {
    this.target = new Target(message, this.encoding);
  }

  endMessage(): void {
    this.writer.endMessage();
  }

  openBlock(block: Block): void {
    const { target, levels } = this;
    const group = target.groupOf(block);
    const parent = levels.at(-1);
    const { table, version, keywordWidth } = target.message;
    if (parent) this.flush(parent, rankOf(group, parent.group));
    else this.writer.beginMessage(table, version.text, keywordWidth ?? keywordWidthOf(block));
    const own = group.comments && !group.innerComments ? block.comments.map(({ text }) => text) : [];
    const comments = own.concat(this.lateComments.get(++this.blockCount) ?? []);
    const level: Level = { group, waiting: [], ranks: new Map(), rank: -1, comments, isWritten: !parent };
    levels.push(level);
    if (group.innerComments) return;
    for (const field of block.fields) level.ranks.set(field, this.enqueue(level, field));
    for (const keyword of target.demanded(block)) {
      if (keyword.default === undefined) continue;
      level.waiting.push({
        rank: rankOf(keyword, group),
        entry: { name: keyword.name, keyword, text: keyword.default, unit: undefined },
      });
    }
  }

  field(field: Field): void {
    const level = this.levels[this.levels.length - 1];
    level.rank = level.ranks.get(field) ?? this.enqueue(level, field);
  }

  /** Most comments are written as their block opens. These keep their place among its keywords. */
  comment({ text }: Comment): void {
    const level = this.levels[this.levels.length - 1];
    if (!level.group.innerComments) return;
    this.flush(level, Infinity);
    this.begin(level);
    this.writer.comment(text);
  }

  record(record: DataRecord): void {
    const level = this.levels[this.levels.length - 1];
    if (!level.isWritten || level.waiting.length > 0) {
      this.flush(level, rankOf(record.records, level.group));
      this.begin(level);
    }
    this.writer.record(record);
  }

  closeBlock(block: Block): void {
    const level = this.levels[this.levels.length - 1];
    this.flush(level, Infinity);
    // An optional block that holds nothing is not written, unless the source shows it.
    if (level.comments.length > 0 || level.group.min > 0 || (block.open && block.fields.length === 0))
      this.begin(level);
    this.writeComments(level);
    this.levels.pop();
    if (level.isWritten && block.parent) this.writer.close(level.group);
  }

  private enqueue(level: Level, field: Field): number {
    const { target } = this;
    const keyword = field.keyword && target.counterpart(field.keyword, level.group);
    const rank = keyword ? rankOf(keyword, level.group) : level.rank;
    if (!target.omits(field, keyword)) level.waiting.push({ rank, entry: target.entryOf(field, keyword) });
    return rank;
  }

  /** Writes the block's keywords that come before that rank. */
  private flush(level: Level, before: number): void {
    const { waiting } = level;
    waiting.sort((a, b) => a.rank - b.rank);
    let count = 0;
    for (; count < waiting.length && waiting[count].rank < before; count++) {
      this.begin(level);
      this.writer.entry(waiting[count].entry);
      this.writeComments(level);
    }
    waiting.splice(0, count);
  }

  private begin(level: Level): void {
    if (level.isWritten) return;
    this.begin(this.levels[this.levels.indexOf(level) - 1]);
    level.isWritten = true;
    this.writer.open(level.group);
    if (level.group.comments !== 'afterFirst') this.writeComments(level);
  }

  private writeComments(level: Level): void {
    if (level.comments.length > 0)
      for (const comment of level.comments.splice(0)) this.writer.comment(comment);
  }
}
