/**
 * Keeps, as a source is read, the records that interpolation at some times will need, and each block's first and last.
 * A long file is then read once.
 */
import { AstroError } from '../../astro/errors';
import { recordsOf } from '../../model/build';
import { changeBlocks } from '../../model/edit';
import type { Message } from '../../model/message';
import { sliceOf } from '../../model/ranges';
import { givenTime } from '../../model/views/given-time';
import { MOST_SAMPLES } from '../../model/views/record-feed';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Block, DataBatch, Listener, MessageContext } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { compareInstants, type Instant } from '../../values/instant';
import { dateOf } from '../../values/time-arithmetic';

/** A shorter block is read again, if it is wanted. */
const MIN_RECORDS = 256;
const MAX_BLOCKS = 5000;

/** One block's records, with those left out that are far from every wanted time. */
class Thinning {
  count = 0;
  private readonly kept: RecordBatch[] = [];
  private readonly builder = new BatchBuilder();
  /** What was gathered before what the builder holds, unless it is kept. */
  private previous: RecordBatch | undefined;
  private isWanted = false;
  /** So many records are still wanted, after a wanted time. */
  private owed = 0;

  /** `ahead` are the wanted times, earliest first. */
  constructor(
    private readonly ahead: Instant[],
    private readonly dated: (time: Instant) => Instant,
  ) {}

  add(batch: DataBatch): void {
    const { ahead, builder } = this;
    const last = batch.hasTimes ? this.dated(batch.times[batch.count - 1]) : undefined;
    const passed = last ? ahead.findLastIndex((time) => compareInstants(time, last) <= 0) + 1 : 0;
    ahead.splice(0, passed);
    const isNear = passed > 0 || this.owed > 0;
    this.owed = passed > 0 ? MOST_SAMPLES : this.owed - batch.count;
    this.isWanted ||= isNear;
    const from = isNear ? 0 : Math.max(0, batch.count - MOST_SAMPLES);
    if (this.count === 0) {
      builder.addRecord(batch.record(0));
      this.kept.push(builder.take());
    }
    for (let at = Math.max(from, this.count === 0 ? 1 : 0); at < batch.count; at++)
      builder.addRecord(batch.record(at));
    this.count += batch.count;
    if (builder.count >= MOST_SAMPLES) this.flush();
  }

  finish(): RecordBatch[] {
    if (this.builder.count > 0) this.flush();
    const { kept, previous } = this;
    return previous ? [...kept, sliceOf(previous, previous.count - 1, previous.count)] : kept;
  }

  private flush(): void {
    const taken = this.builder.take();
    if (this.isWanted) this.kept.push(...(this.previous ? [this.previous] : []), taken);
    this.previous = this.isWanted ? undefined : taken;
    this.isWanted = false;
  }
}

const RECORD_GROUPS: Readonly<Record<string, string | undefined>> = {
  OEM: 'data',
  AEM: 'data',
  OCM: 'traj',
  ACM: 'att',
};

/** For KVN and XML, where a block is known by its start. */
export class NearbyRecords implements Listener {
  private readonly byStart = new Map<number, RecordBatch[]>();
  private group: string | undefined;
  private timeSystem: string | undefined;
  private current: Thinning | undefined;
  private block: Block | undefined;
  private start = 0;

  /** Each time is in the time system of a message's first segment. */
  constructor(private readonly times: readonly string[]) {}

  beginMessage({ table }: MessageContext): void {
    this.group = RECORD_GROUPS[table.type];
    this.timeSystem = undefined;
  }

  /** A long block has forgotten its start by the time that it closes. */
  openBlock({ group, start }: Block): void {
    if (group.id === this.group) this.start = start;
  }

  batch(batch: DataBatch, block: Block): void {
    if (block !== this.block) [this.block, this.current] = [block, this.thinningFor(block)];
    this.current?.add(batch);
  }

  closeBlock(block: Block): void {
    if (block !== this.block) return;
    if (this.current && this.current.count >= MIN_RECORDS)
      this.byStart.set(this.start, this.current.finish());
    this.block = this.current = undefined;
  }

  /** The message with only the records that were kept. It serves the wanted times, and no other. */
  thinned(message: Message): Message {
    const group = RECORD_GROUPS[message.table.type];
    if (!group) return message;
    return changeBlocks(message, group, ({ node }) => {
      const kept = this.byStart.get(node.start);
      const contents = node.contents.map((each) =>
        each.kind === 'records' && kept ? recordsOf(kept) : each,
      );
      return [{ ...node, contents }];
    });
  }

  private thinningFor(block: Block): Thinning | undefined {
    const timeSystem = block.value('TIME_SYSTEM');
    if (block.group.id !== this.group || this.byStart.size >= MAX_BLOCKS) return undefined;
    if ((this.timeSystem ??= timeSystem) !== timeSystem) return undefined;
    const epoch = timeOf(block.find('EPOCH_TZERO'), block);
    try {
      const ahead = this.times.map((text) => givenTime(text, timeSystem)).sort(compareInstants);
      return new Thinning(ahead, (time) => (epoch ? dateOf(time, epoch, timeSystem) : time));
    } catch (error) {
      // A time that cannot be used is refused when its state is asked for.
      if (error instanceof AstroError) return undefined;
      throw error;
    }
  }
}
