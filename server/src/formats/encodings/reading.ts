/** One pass over a source, which can pause, be saved at a checkpoint, and resume from one. */
import { LONG_MESSAGE, MAX_TOKEN_LENGTH, type LongMessage } from '../../reading/limits';
import { Reader, type Progress, type SavedMessage } from '../../reading/reader';
import { STOP, type Scanner } from '../../reading/scanner';
import { Checker, type FullListener } from '../../rules/checker';
import type { Findings } from '../../rules/findings';
import type { Data } from '../../rules/rule';
import type { RuleSet } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';
import { Window } from '../../values/bytes';
import { NUMBER_PADDING } from '../../values/scan-number';
import { kvnDialect } from '../kvn/dialect';
import { KvnScanner } from '../kvn/scanner';
import type { Source } from '../source';
import { xmlDialect } from '../xml/dialect';
import { XmlScanner } from '../xml/scanner';

const FIRST_STRIDE = 1 << 16;
const MAX_STRIDE = 1 << 21;
/** Beyond a token's limit, a scanner may look a few bytes further. */
const LOOKAHEAD = MAX_TOKEN_LENGTH + 64;

/** All that is needed to go on reading from a place. It holds no offset but those counted from that place. */
export interface Checkpoint {
  /** What records leave as it is. */
  context: { scanner: object; message: SavedMessage | undefined; memory: Map<string, string> | undefined };
  /** What they change. Plain data. */
  progress: (Progress & { checks: [string, Data][] }) | undefined;
}

export interface PlacedCheckpoint {
  offset: number;
  checkpoint: Checkpoint;
}

/** Space to reuse, for callers that read many times. */
export interface Scratch {
  buffer: Uint8Array;
}

export interface ReadingOptions {
  rules: RuleSet;
  findings: Findings;
  listener?: FullListener;
  long?: LongMessage;
  scratch?: Scratch;
  /** How many bytes to take at a time, if not the usual. */
  stride?: number;
}

export class Reading {
  /** The offset of the next byte to read. */
  offset = 0;
  isDone = false;
  readonly checker: Checker;
  private readonly reader: Reader;
  private readonly scanner: Scanner;
  private readonly window = new Window();
  private readonly scratch: Scratch;
  private stride: number;
  /** Tokens that start before this offset lie whole in the window. */
  private safeEnd = 0;

  constructor(
    private readonly source: Source,
    encoding: Encoding,
    private readonly options: ReadingOptions,
  ) {
    this.checker = new Checker(options.rules, options.findings, options.listener);
    this.reader = new Reader(
      encoding === 'kvn' ? kvnDialect : xmlDialect,
      this.checker,
      options.long ?? LONG_MESSAGE,
    );
    this.scanner =
      encoding === 'kvn'
        ? new KvnScanner(this.reader, source.storedAs !== undefined)
        : new XmlScanner(this.reader, source.storedAs);
    this.scratch = options.scratch ?? { buffer: new Uint8Array(0) };
    this.stride = options.stride ?? FIRST_STRIDE;
  }

  get isAtCheckpoint(): boolean {
    return !this.isDone && this.reader.settled && this.scanner.settled;
  }

  /** Reads every token that starts before `target`. */
  readTo(target: number): void {
    while (!this.isDone && this.offset < target) this.step(target);
  }

  /** Reads on to the first checkpoint at or after `target`, or else until `limit` is passed. */
  readToCheckpoint(target: number, limit = Infinity): void {
    this.readTo(Math.min(target, limit));
    while (!this.isDone && !this.isAtCheckpoint && this.offset < limit) this.step(this.offset + 1);
  }

  save(): Checkpoint {
    const { checker } = this;
    const state = this.reader.save(this.offset);
    return {
      context: {
        scanner: this.scanner.save(),
        message: state?.message,
        memory: state && checker.saveMemory(),
      },
      progress: state && { ...state.progress, checks: checker.saveRecordStates() },
    };
  }

  resume({ context, progress }: Checkpoint, offset: number): void {
    this.offset = offset;
    this.scanner.restore(context.scanner);
    if (!context.message || !progress) return;
    const message = this.reader.restore({ message: context.message, progress }, offset);
    this.checker.restore(message, message.run, context.memory, progress.checks);
  }

  /** At a checkpoint: what follows goes to these, as if reading began here. */
  handOver(findings: Findings, listener: FullListener): void {
    const { message } = this.reader;
    this.checker.collectIn(findings, listener);
    if (message) listener.resume?.(message, message.tree.chain);
  }

  private step(target: number): void {
    const { window } = this;
    if (this.offset >= this.safeEnd && !window.final) this.load();
    const at = this.offset - window.base;
    const next =
      at < window.end ? this.scanner.step(window, at, Math.min(target, this.safeEnd) - window.base) : STOP;
    if (next !== STOP) this.offset = window.base + Math.min(next, window.end);
    else {
      if (at >= window.end) this.scanner.finish(this.offset);
      this.isDone = true;
    }
  }

  private load(): void {
    const { window, scratch, source, offset } = this;
    const wanted = this.stride + LOOKAHEAD;
    const left = source.storedAs === 'utf-16' ? wanted : Math.max(0, source.size - offset) + 1;
    const length = Math.min(wanted, left);
    const kept = window.bytes.subarray(Math.max(0, offset - window.base), window.end);
    if (scratch.buffer.length < length + NUMBER_PADDING) {
      const isLast = left <= wanted || this.options.stride !== undefined;
      scratch.buffer = new Uint8Array(
        Math.max(length, isLast ? 0 : Math.min(left, MAX_STRIDE + LOOKAHEAD)) + NUMBER_PADDING,
      );
    }
    const { buffer } = scratch;
    buffer.set(kept);
    const end = kept.length + source.read(buffer.subarray(kept.length, length), offset + kept.length);
    const final = end < wanted;
    window.show(buffer, offset, end, final);
    this.safeEnd = offset + (final ? end : end - LOOKAHEAD);
    this.stride = this.options.stride ?? Math.min(this.stride * 4, MAX_STRIDE);
    if (offset === 0 && buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf) this.offset = 3;
  }
}
