/** A document in an editor. After an edit, only the chunks that it can have changed are read again. */
import { whyUnread, type FormatId } from '../formats';
import { detect, HEAD_LENGTH, type Detection } from '../formats/encodings/detect';
import { counting, notAMessage, type ReadResult } from '../formats/encodings/read';
import { Reading, type Checkpoint, type Scratch } from '../formats/encodings/reading';
import type { Range } from '../formats/locate';
import { otherFormatOf } from '../formats/recognise';
import type { Source } from '../formats/source';
import type { LongMessage } from '../reading/limits';
import type { Replacement } from '../reading/surroundings';
import type { FullListener } from '../rules/checker';
import { Findings, type Finding } from '../rules/findings';
import { NO_RULES, RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { equalData } from '../values/data';
import type { Task } from '../values/task';
import { Chunks, emptyResult, type Chunk, type Result } from './chunks';
import { TextStore } from './text-store';
import { WholeDocument } from './whole-document';

const CHUNK_LENGTH = 1 << 15;
const NO_ENCODING: Detection = { encoding: undefined, seems: '', isXml: false, isDamaged: false };

export interface Tuning {
  chunkLength?: number;
  long?: LongMessage;
  /** A summary that is sure to be wanted. It is made while a chunk is checked, which saves it a reading of its own. */
  eager?: ChunkSummariser<unknown>;
}

/** Something worth knowing of each chunk, such as its part of the outline. */
export interface ChunkSummariser<Value> {
  /** Positions in the value must count from `offset`, since the chunk may move. */
  listen(offset: number): { listener: FullListener; value(): Value };
}

/** The check of one chunk. Its reading goes on into the next. */
interface Pass {
  reading: Reading;
  result: Result;
  start: Checkpoint['context'] | undefined;
  eagerValue: (() => unknown) | undefined;
}

export class OpenDocument {
  readonly text: TextStore;
  /** How many bytes have been read for findings, in all. */
  bytesRead = 0;
  private chunks: Chunks;
  private detected: Detection = NO_ENCODING;
  private detectedFormat: FormatId | undefined;
  private wholeReading: WholeDocument | undefined;
  private isHeadEdited = false;
  private pass: Pass | undefined;
  /** No chunk before this one has to be read. */
  private unreadFrom = 0;
  private listed: Finding[] | undefined;
  private readonly summaries = new WeakMap<ChunkSummariser<unknown>, WeakMap<Result, unknown>>();
  private readonly scratch: Scratch = { buffer: new Uint8Array(0) };
  /** For replays, which may come while a pass is paused. */
  private readonly spare: Scratch = { buffer: new Uint8Array(0) };
  private readonly chunkLength: number;

  constructor(
    text: string | TextStore,
    private ruleSet: RuleSet = new RuleSet(),
    private readonly tuning: Tuning = {},
  ) {
    this.chunkLength = tuning.chunkLength ?? CHUNK_LENGTH;
    this.text = typeof text === 'string' ? new TextStore(text, tuning.chunkLength) : text;
    this.chunks = new Chunks(this.text.size);
    this.detect();
  }

  get rules(): RuleSet {
    return this.ruleSet;
  }

  set rules(rules: RuleSet) {
    if (rules === this.ruleSet) return;
    this.ruleSet = rules;
    this.forget();
  }

  get detection(): Detection {
    if (this.isHeadEdited) {
      const before = this.detected.encoding;
      this.detect();
      if (this.detected.encoding !== before) this.forget();
    }
    return this.detected;
  }

  get encoding(): Encoding | undefined {
    return this.detection.encoding;
  }

  /** The format of a text that is neither KVN nor XML. It has findings and a preview, but no other feature. */
  get otherFormat(): FormatId | undefined {
    return this.encoding ? undefined : this.detectedFormat;
  }

  /** The reading of such a text. */
  get whole(): WholeDocument | undefined {
    const format = this.otherFormat;
    return format && (this.wholeReading ??= new WholeDocument(format, this.text.snapshot(), this.rules));
  }

  /** The first message's table and version, once that much is read. */
  get first(): ReadResult['first'] {
    if (this.whole) return this.whole.result?.first;
    return this.encoding && this.chunks.all.find(({ result }) => result?.first)?.result?.first;
  }

  /** Without a range, the whole text is replaced. */
  edit(text: string, range?: Range): void {
    const ends = range
      ? [this.text.offsetAt(range.start), this.text.offsetAt(range.end)]
      : [0, this.text.size];
    this.replace({ start: Math.min(...ends), end: Math.max(...ends), text });
  }

  replace({ start, end, text }: Replacement): void {
    this.chunks.edit(start, end, this.text.replace(start, end, text));
    this.isHeadEdited ||= start < HEAD_LENGTH;
    this.pass = this.listed = this.wholeReading = undefined;
    this.unreadFrom = 0;
  }

  /** A copy that can be edited apart from this one, and starts with all that has been read. */
  fork(): OpenDocument {
    const fork = new OpenDocument(this.text.snapshot(), this.rules, { ...this.tuning, eager: undefined });
    if (this.encoding) fork.chunks = this.chunks.copy();
    return fork;
  }

  /** Reads about that many bytes of what has to be read, and tells whether that was all. */
  work(budget = Infinity): boolean {
    const { encoding, whole } = this;
    if (whole) {
      while (!whole.step()) if (budget < Infinity) return false;
      return true;
    }
    const until = this.bytesRead + budget;
    for (let index = this.nextUnread(); encoding && index >= 0; index = this.nextUnread()) {
      if (this.bytesRead >= until) return false;
      this.readChunk(index, encoding, until - this.bytesRead);
    }
    this.pass = undefined;
    return true;
  }

  *workTask(): Task<void> {
    while (!this.work(this.chunkLength)) yield 0;
  }

  /** Whether `replay` is cheap at that place. Its start may still change, if an earlier edit reaches it. */
  isChunked(offset: number): boolean {
    if (this.whole) return this.whole.result !== undefined;
    const { length, result } = this.chunks.all[this.chunks.indexAt(offset)];
    return !this.encoding || result !== undefined || length <= 8 * this.chunkLength;
  }

  /** Finishes any work that is left. XML that is not a message has no findings. */
  findings(): Finding[] {
    const { detection, whole } = this;
    this.work();
    if (whole) return whole.result!.findings;
    if (detection.encoding === undefined)
      return detection.isXml ? [] : notAMessage(whyUnread(this.text), this.rules);
    if (!this.listed) {
      const all = new Findings();
      for (const { offset, result } of this.chunks.all) {
        if (result && !result.findings.isEmpty) all.append(result.findings, offset - result.readAt);
      }
      this.listed = all.list();
    }
    return this.listed;
  }

  /** Once all is read: checks again each chunk whose findings are `wanted`, to give more of them than are shown. */
  *recheck(wanted: (shown: Finding[]) => boolean, collector: () => Findings): Generator<Findings> {
    for (const chunk of this.chunks.all) {
      if (!wanted(chunk.result!.findings.list())) continue;
      const [reading, findings] = [this.readingFrom(chunk, this.rules, this.spare, this.text), collector()];
      reading.handOver(findings, {});
      reading.readToCheckpoint(this.endOf(chunk));
      yield findings;
    }
  }

  /** Lets a listener hear, without any rule, at least all that stands from `start` to `end`. */
  replay(start: number, end: number, listener: FullListener, source: Source = this.text): void {
    if (!this.encoding) return;
    const chunk = this.chunks.all[this.chunks.indexAt(start - 1)];
    this.replayFrom(chunk, listener, this.spare, source).readToCheckpoint(end + 1);
  }

  /** As `replay`, for a range of any length. No edit may come between its steps. */
  *replayTask(start: number, end: number, listener: FullListener): Task<void> {
    if (this.whole) {
      yield* this.workTask();
      return yield* this.whole.replayTask({ start, end }, listener);
    }
    if (!this.encoding) return;
    const chunk = this.chunks.all[this.chunks.indexAt(start - 1)];
    const reading = this.replayFrom(chunk, listener, { buffer: new Uint8Array(0) });
    while (!reading.isDone && reading.offset < end) {
      reading.readTo(Math.min(end, reading.offset + this.chunkLength));
      yield reading.offset;
    }
    reading.readToCheckpoint(end + 1);
  }

  /** Each chunk's summary, with the chunk's offset. Only chunks that have changed are read. No edit may come between its steps. */
  *summarise<Value>(summariser: ChunkSummariser<Value>): Task<{ offset: number; value: Value }[]> {
    yield* this.workTask();
    if (!this.encoding) return [];
    const known = this.valuesOf(summariser);
    const values: { offset: number; value: Value }[] = [];
    for (const chunk of this.chunks.all) {
      const { offset, result } = chunk;
      if (!known.has(result!)) {
        const { listener, value } = summariser.listen(offset);

        this.replayFrom(chunk, listener).readToCheckpoint(this.endOf(chunk));
        known.set(result!, value());
        yield offset;
      }
      values.push({ offset, value: known.get(result!)! });
    }
    return values;
  }

  private detect(): void {
    this.detectedFormat = otherFormatOf(this.text)?.id;
    this.detected = this.detectedFormat ? NO_ENCODING : detect(this.text);
    this.isHeadEdited = false;
  }

  private forget(): void {
    this.chunks = new Chunks(this.text.size);
    this.pass = this.listed = this.wholeReading = undefined;
    this.unreadFrom = 0;
  }

  private nextUnread(): number {
    const { all } = this.chunks;
    while (this.unreadFrom < all.length && all[this.unreadFrom].result) this.unreadFrom++;
    return this.unreadFrom < all.length ? this.unreadFrom : -1;
  }

  /** The last chunk includes what is said at the end of the text. */
  private endOf(chunk: Chunk): number {
    return chunk === this.chunks.all.at(-1) ? Infinity : chunk.offset + chunk.length;
  }

  private valuesOf<Value>(summariser: ChunkSummariser<Value>): WeakMap<Result, Value> {
    if (!this.summaries.has(summariser)) this.summaries.set(summariser, new WeakMap());
    return this.summaries.get(summariser) as WeakMap<Result, Value>;
  }

  private readingFrom({ start, offset }: Chunk, rules: RuleSet, scratch: Scratch, source: Source): Reading {
    const options = { rules, scratch, findings: new Findings(), long: this.tuning.long };
    const reading = new Reading(source, this.encoding!, options);
    if (start) reading.resume(start, offset);
    return reading;
  }

  private replayFrom(
    chunk: Chunk,
    listener: FullListener,
    scratch = this.spare,
    source: Source = this.text,
  ): Reading {
    const reading = this.readingFrom(chunk, NO_RULES, scratch, source);
    reading.handOver(new Findings(), listener);
    return reading;
  }

  private beginPass(reading: Reading, start: Checkpoint | undefined): Pass {
    const result = emptyResult(reading.offset);
    const { listener = {}, value } = this.tuning.eager?.listen(reading.offset) ?? {};
    reading.handOver(result.findings, counting(listener, result));
    return (this.pass = { reading, result, start: start?.context, eagerValue: value });
  }

  private endPass({ result, eagerValue }: Pass): Result {
    if (eagerValue) this.valuesOf(this.tuning.eager!).set(result, eagerValue());
    return result;
  }

  private readChunk(index: number, encoding: Encoding, budget: number): void {
    const chunk = this.chunks.all[index];
    const pass =
      this.pass?.result.readAt === chunk.offset
        ? this.pass
        : this.beginPass(this.readingFrom(chunk, this.rules, this.scratch, this.text), chunk.start);
    const { reading, result } = pass;
    const from = reading.offset;
    const limit = from + Math.max(budget, 1);
    const length = chunk.length > 1.5 * this.chunkLength ? this.chunkLength : Math.max(chunk.length, 1);
    reading.readToCheckpoint(chunk.offset + length, limit);
    if (reading.offset >= this.text.size) reading.readTo(Infinity);
    this.bytesRead += Math.max(1, reading.offset - from);
    if (reading.isDone) this.chunks.finish(index, this.endPass(pass));
    else if (reading.isAtCheckpoint && reading.offset >= chunk.offset + length) {
      const state = reading.save();
      const [before, after] = [pass.start, state.context];
      result.onlyRecords =
        !!state.progress?.run &&
        before?.message === after.message &&
        equalData(before?.scanner, after.scanner);
      this.chunks.advance(index, this.endPass(pass), reading.offset, state, encoding === 'xml');
      this.beginPass(reading, state);
    }
  }
}
