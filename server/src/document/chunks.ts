/** An open document, cut at the reader's checkpoints. */
import type { MessageCount } from '../formats/encodings/read';
import type { Checkpoint } from '../formats/encodings/reading';
import { Findings } from '../rules/findings';
import { equalData } from '../values/data';

/** What reading a chunk gave. It is true of the chunk's text for as long as the chunk keeps it. */
export interface Result extends MessageCount {
  findings: Findings;
  /** Where the chunk started then, which the findings' positions go by. */
  readAt: number;

  /** It holds nothing but records of the run that it starts in. */
  onlyRecords: boolean;
}

export interface Chunk {
  offset: number;
  length: number;
  /** The reader's state at its start; none at the start of the document. */
  start: Checkpoint | undefined;
  /** Undefined while it has to be read. */
  result: Result | undefined;
  /** What is left of a chunk that the one before has grown into. */
  isRemnant?: boolean;
}

export function emptyResult(readAt: number): Result {
  return {
    findings: new Findings(),
    readAt,
    first: undefined,
    messages: 0,
    isCombined: false,
    onlyRecords: false,
  };
}

function sameContext({ context: a }: Checkpoint, { context: b }: Checkpoint): boolean {
  return (
    a.message?.signature === b.message?.signature &&
    equalData(a.scanner, b.scanner) &&
    equalData(a.memory, b.memory)
  );
}

export class Chunks {
  private list: Chunk[];

  constructor(size: number) {
    this.list = [{ offset: 0, length: size, start: undefined, result: undefined }];
  }

  get all(): readonly Chunk[] {
    return this.list;
  }

  copy(): Chunks {
    const copy = new Chunks(0);
    copy.list = this.list.map((chunk) => ({ ...chunk }));
    return copy;
  }

  /** The last chunk that starts at or before the offset. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.list.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.list[middle].offset <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The text from `start` to `end` has been replaced by `length` bytes. */
  edit(start: number, end: number, length: number): void {
    const { list } = this;
    const [first, last] = [this.indexAt(start), this.indexAt(end)];
    const growth = length - (end - start);
    const chunk = list[first];
    chunk.length = list[last].offset + list[last].length + growth - chunk.offset;
    chunk.result = undefined;
    list.splice(first + 1, last - first);
    for (let index = first + 1; index < list.length; index++) list[index].offset += growth;
    // To reach a checkpoint, the reader may have looked at the token after it, but never past the next one.
    // A chunk that is the remnant of another may be shorter than that token.
    for (let index = first - 1; index >= 0; index--) {
      list[index].result = undefined;
      if (!list[index].isRemnant) break;
    }
  }

  /** The chunk at `index` has been read to the end of the document. */
  finish(index: number, result: Result): void {
    const last = this.list[this.list.length - 1];
    const chunk = this.list[index];
    Object.assign(chunk, { length: last.offset + last.length - chunk.offset, result, isRemnant: false });
    this.list.length = index + 1;
  }

  /** The chunk at `index` has been read up to a checkpoint at `end`, which need not be where it ended before. */
  advance(index: number, result: Result, end: number, state: Checkpoint, skipsAnyScanner: boolean): void {
    const { list } = this;
    const at = this.indexAt(end);
    const met = list[at];
    const remnant = {
      offset: end,
      length: met.offset + met.length - end,
      start: state,
      result: undefined,
      isRemnant: true,
    };
    const next = met.offset === end ? met : remnant;
    Object.assign(list[index], { length: end - list[index].offset, result, isRemnant: false });
    list.splice(index + 1, at - index, next);
    if (next === met) this.resumeAt(index + 1, state, skipsAnyScanner);
  }

  /**
   * Gives a chunk its true start. Records read alike whatever else differs, so chunks that hold nothing more
   * keep their results, and the first that does is read again.
   */
  private resumeAt(index: number, state: Checkpoint, skipsAnyScanner: boolean): void {
    const { list } = this;
    const { context } = state;
    const old = list[index].start!;
    const isInStep = equalData(state.progress, old.progress);
    if (isInStep && sameContext(state, old)) return;
    const sameScanner = equalData(context.scanner, old.context.scanner);
    const keeps = ({ result }: Chunk): boolean =>
      result?.onlyRecords === true && (sameScanner || (skipsAnyScanner && result.findings.isEmpty));
    let { progress } = state;
    for (; isInStep && keeps(list[index]); progress = list[++index].start!.progress)
      list[index].start = { context, progress };
    list[index].start = { context, progress };
    list[index].result = undefined;
  }
}
