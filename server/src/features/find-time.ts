/** "Go to Time": the nearest record, or in a message without records the nearest epoch. */
import type { ChunkSummariser, OpenDocument } from '../document/open-document';
import type { Block, Span } from '../reading/events';
import { timeOf } from '../reading/values';
import type { FullListener } from '../rules/checker';
import { compareInstants, copyInstant, type Instant } from '../values/instant';
import type { Task } from '../values/task';
import { isElapsedSystem, parseOffset, parseTime } from '../values/time';
import { dateOf, secondsBetween } from '../values/time-arithmetic';

const EPOCHS = /^(?:EPOCH|TCA|MAN_EPOCH_\w+)$/;

type Bounds = [earliest: Instant, latest: Instant];

/** What gives a block's times their meaning. */
interface Clock {
  zero: Instant | undefined;
  timeSystem: string | undefined;
}

/** Relative times are kept as they are, since their EPOCH_TZERO may change while their chunk does not. */
interface Times {
  dates?: Bounds;
  offsets?: Bounds;
  /** As the last metadata in the chunk sets it. */
  clock?: Clock;
  /** What the TIME_SYSTEM keywords in the chunk say. */
  systems: Set<string | undefined>;
}

function clockOf(block: Block): Clock {
  return { zero: timeOf(block.find('EPOCH_TZERO'), block), timeSystem: block.value('TIME_SYSTEM') };
}

function isMatrixOfMany({ group }: Block): boolean {
  return group.id === 'covarianceMatrix' && group.streamed === true;
}

function hearingTimes(take: (time: Instant, span: Span, block: Block) => void): FullListener {
  return {
    batch(batch, block): void {
      for (let at = 0; batch.hasTimes && at < batch.count; at++)
        take(batch.times[at], batch.place(at), block);
    },
    field(field, block): void {
      // An OEM's covariance has the time of a record, which is the better place to go.
      const time = EPOCHS.test(field.name) && !isMatrixOfMany(block) ? timeOf(field, block) : undefined;
      if (time) take(time, field, block);
    },
  };
}

const TIMES: ChunkSummariser<Times> = {
  listen() {
    const times: Times = { systems: new Set() };
    const listener = hearingTimes((time) => {
      const bounds = (times[time.relative ? 'offsets' : 'dates'] ??= [copyInstant(time), copyInstant(time)]);
      if (compareInstants(time, bounds[0]) < 0) copyInstant(time, bounds[0]);
      if (compareInstants(time, bounds[1]) > 0) copyInstant(time, bounds[1]);
    });
    listener.openBlock = (block): void => {
      if (block.field('EPOCH_TZERO') ?? block.field('TIME_SYSTEM')) times.clock = clockOf(block);
      if (block.field('TIME_SYSTEM')) times.systems.add(block.value('TIME_SYSTEM'));
    };
    return { listener, value: () => times };
  },
};

/** A time may leave out its end, and have a blank for its T. A number is seconds from EPOCH_TZERO. */
function parseWanted(text: string, systems: readonly (string | undefined)[]): Instant | undefined {
  const written = text.trim().toUpperCase().replace(/ +/, 'T').replace(/Z$/, '');
  const forms = ['', ':00', ':00:00', 'T00:00:00'].map((rest) => written + rest);
  // Where a file has both dates and durations, the year tells which is meant.
  const isElapsed =
    systems.some(isElapsedSystem) && (systems.every(isElapsedSystem) || written.startsWith('0'));
  return forms.map((form) => parseTime(form, isElapsed)).find(Boolean) ?? parseOffset(text.trim());
}

/** In seconds; NaN if the two cannot be compared. */
function difference(wanted: Instant, time: Instant, { zero, timeSystem }: Clock): number {
  if (wanted.relative === time.relative) return secondsBetween(wanted, time, timeSystem);
  if (!zero || zero.relative) return NaN;
  return secondsBetween(dateOf(wanted, zero, timeSystem), dateOf(time, zero, timeSystem), timeSystem);
}

/** No time within the bounds is nearer than this. */
function leastDistance(wanted: Instant, bounds: Bounds | undefined, times: Times, clock: Clock): number {
  if (!bounds) return Infinity;
  if (times.clock && bounds[0].relative !== wanted.relative) return 0;
  // Where the time system may change, no leap second is sure to lie between.
  const known = times.clock ? { ...clock, timeSystem: undefined } : clock;
  const least = Math.max(0, difference(wanted, bounds[0], known), -difference(wanted, bounds[1], known));
  return Number.isNaN(least) ? Infinity : least;
}

export function* findTimeTask(document: OpenDocument, text: string): Task<Span | { problem: string }> {
  const summaries = yield* document.summarise(TIMES);
  const wanted = parseWanted(
    text,
    summaries.flatMap(({ value }) => [...value.systems]),
  );
  if (!wanted)
    return { problem: 'That is not a time; write it as 2026-03-14T12:00:00 or 2026-073T12:00:00.' };
  let clock: Clock = { zero: undefined, timeSystem: undefined };
  const chunks = summaries.map(({ offset, value }, at, all) => {
    const least = Math.min(
      ...[value.dates, value.offsets].map((each) => leastDistance(wanted, each, value, clock)),
    );
    clock = value.clock ?? clock;
    return { start: offset, end: all.at(at + 1)?.offset ?? document.text.size, least };
  });
  const best = { start: Infinity, end: Infinity, distance: Infinity };
  const beats = (distance: number, start: number): boolean =>
    distance < best.distance || (distance === best.distance && start < best.start);
  let current: { block: Block; clock: Clock } | undefined;
  const listener = hearingTimes((time, { start, end }, block) => {
    if (current?.block !== block) current = { block, clock: clockOf(block) };
    const distance = Math.abs(difference(wanted, time, current.clock));
    if (beats(distance, start)) Object.assign(best, { start, end, distance });
  });
  for (const chunk of chunks.filter(({ least }) => least < Infinity).sort((a, b) => a.least - b.least)) {
    if (!beats(chunk.least, chunk.start)) break;
    document.replay(chunk.start, chunk.end, listener);
    yield chunk.start;
  }
  if (best.distance < Infinity) return { start: best.start, end: best.end };
  return {
    problem: wanted.relative
      ? 'A number means seconds from EPOCH_TZERO, and no record here counts from one; write a date.'
      : 'This document has no record or epoch with a time that can be read.',
  };
}
