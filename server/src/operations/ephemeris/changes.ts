/** What the operations on an ephemeris share: changing blocks once, and saying what was computed. */
import { AstroError } from '../../astro/errors';
import { Remarks } from '../../formats/notes';
import { recordsOf } from '../../model/build';
import { changeBlocks, withChanged, withComments } from '../../model/edit';
import { sequence, type BlockNode, type Message } from '../../model/message';
import { rootOf, ScopedBlock } from '../../model/scoped-block';
import type { Statement } from '../../model/views/methods';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Span } from '../../reading/events';
import type { Table } from '../../standards/table';
import { complete, type Task } from '../../values/task';
import { changeMessages, type MessageChange, type Operation } from '../operation';

const COMMENT_WIDTH = 100;

/** What a task gives, or undefined once the reason for which it was refused is among the losses. */
export function* attempt<Result>(
  task: Task<Result>,
  at: Span,
  { losses }: Remarks,
): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    losses.addOnce(error.message, at, error.message);
    return undefined;
  }
}

/** An operation on each message of a file. An `AstroError` from `change` refuses it. */
export function eachMessage(
  resultName: string,
  whyNot: (table: Table) => string | undefined,
  change: MessageChange,
): Operation {
  function* checked(message: Message, remarks: Remarks, index: number): Task<Message> {
    const unsuited = whyNot(message.table);
    if (unsuited) throw new AstroError(unsuited);
    return yield* change(message, remarks, index);
  }
  return {
    resultName,
    whyNot,
    apply: (file, remarks) =>
      changeMessages(file, remarks, function* (message, each, index) {
        return (yield* attempt(checked(message, each, index), message.version, each)) ?? message;
      }),
  };
}

/** Gives the blocks that take a block's place. */
export type BlockTask = (block: ScopedBlock, remarks: Remarks) => Task<BlockNode[]>;

/**
 * Changes each block of a group at once, so that all remarks are made. The result is kept as long as the block is;
 * for a block that is read anew from the source, it is worked out anew.
 */
export function* changeEach(
  message: Message,
  groupId: string,
  remarks: Remarks,
  change: BlockTask,
): Task<Message> {
  const results = new WeakMap<BlockNode, BlockNode[]>();
  for (const block of rootOf(message).each(groupId)) {
    const at = { start: block.start, end: block.start };
    results.set(block.node, (yield* attempt(change(block, remarks), at, remarks)) ?? [block.node]);
    yield block.end;
  }
  return changeBlocks(
    message,
    groupId,
    (block) => results.get(block.node) ?? complete(change(block, new Remarks())),
  );
}

/** The block with the one block of that group inside it changed; or, if it is of that group, itself changed. */
export function withInner(
  block: ScopedBlock,
  groupId: string,
  change: (node: BlockNode) => BlockNode,
): ScopedBlock {
  const node =
    block.group.id === groupId
      ? change(block.node)
      : withChanged(block, groupId, (inner) => [change(inner.node)]);
  return new ScopedBlock(node, block.parent as ScopedBlock | undefined);
}

/** The block with the keywords changed that stand before its records: those of its metadata, or else its own. */
export function withHead(block: ScopedBlock, change: (node: BlockNode) => BlockNode): ScopedBlock {
  return withInner(block, block.group.id === 'segment' ? 'metadata' : block.group.id, change);
}

/** The segment, or the block of an OCM, with other records. */
export function withRecords(block: ScopedBlock, batches: Iterable<RecordBatch>): ScopedBlock {
  return withInner(block, block.group.id === 'segment' ? 'data' : block.group.id, (node) => ({
    ...node,
    contents: node.contents.map((each) => (each.kind === 'records' ? recordsOf(batches) : each)),
  }));
}

/** `changeFor` is called at the start of each iteration, so that the change may keep a state. */
export function mapBatches(
  batches: Iterable<RecordBatch>,
  changeFor: () => (batch: RecordBatch) => RecordBatch,
): Iterable<RecordBatch> {
  return sequence(function* () {
    const change = changeFor();
    for (const batch of batches) yield change(batch);
  });
}

export function keptRecords(
  batches: Iterable<RecordBatch>,
  isKept: (batch: RecordBatch, record: number) => boolean,
): Iterable<RecordBatch> {
  return mapBatches(batches, () => {
    const builder = new BatchBuilder();
    return (batch) => {
      for (let record = 0; record < batch.count; record++)
        if (isKept(batch, record)) builder.copyRecord(batch, record);
      return builder.take(batch);
    };
  });
}

function wrapped(text: string, width: number): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const last = lines.at(-1);
    return last !== undefined && last.length + word.length < width
      ? lines.with(-1, `${last} ${word}`)
      : [...lines, word];
  }, []);
}

/** The block with a COMMENT for each sentence, in lines that its standard allows. */
export function announce(node: BlockNode, { syntax }: Table, sentences: readonly string[]): BlockNode {
  const width = Math.min(COMMENT_WIDTH, (syntax.maxLineLength ?? Infinity) - 'COMMENT '.length);
  return withComments(
    node,
    sentences.flatMap((sentence) => wrapped(sentence, width)),
  );
}

/** Their texts. Each caveat becomes a notice too. */
export function noted(statements: readonly Statement[], at: Span, { notices }: Remarks): string[] {
  for (const { text, isCaveat } of statements) if (isCaveat) notices.addOnce(text, at, text);
  return statements.map(({ text }) => text);
}
