/** Groups CDMs by event: the same two objects, in either order, on the same pass. */
import { emptyInstant, type Instant } from '../../values/instant';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import type { ConjunctionMessage } from './gather';

export interface EventMessages {
  /** It stays the same as newer messages arrive. */
  key: string;
  /** Each once, the oldest first. */
  messages: ConjunctionMessage[];
}

/** In seconds. Updates move a TCA by far less, and the next pass is at least half an orbit away. */
const SAME_PASS = 5 * 60;

const ORIGIN = emptyInstant();

/** Numbers within MESSAGE_IDs are compared by value. */
const BY_ID = new Intl.Collator('en', { numeric: true });

/** A message without a date counts as the oldest. */
function secondsOf(time: Instant | undefined): number {
  return time ? clockSecondsBetween(ORIGIN, time) : -Number.MAX_VALUE;
}

function oldestFirst(one: ConjunctionMessage, other: ConjunctionMessage): number {
  return (
    secondsOf(one.created?.time) - secondsOf(other.created?.time) ||
    BY_ID.compare(one.messageId ?? '', other.messageId ?? '')
  );
}

/** Copies in other formats may print their numbers and times in other ways. */
function identityOf({ originator, messageId, created, tca, stated }: ConjunctionMessage): string {
  const times = [created?.time, tca.time].map((time) => Math.round(secondsOf(time) * 1000));
  return JSON.stringify([originator, messageId, times, stated.missDistance, stated.probability]);
}

function fullness({ motion, hardBody }: ConjunctionMessage): number {
  return Number(motion !== undefined) + Number(hardBody !== undefined);
}

/** Of two copies, the one that allows more to be computed is kept. */
function withoutCopies(messages: ConjunctionMessage[]): ConjunctionMessage[] {
  const kept = new Map<string, ConjunctionMessage>();
  for (const message of messages) {
    const identity = identityOf(message);
    const copy = kept.get(identity);
    if (!copy || fullness(message) > fullness(copy)) kept.set(identity, message);
  }
  return [...kept.values()];
}

function passesOf(messages: ConjunctionMessage[]): ConjunctionMessage[][] {
  const passes: ConjunctionMessage[][] = [];
  let last = -Infinity;
  for (const message of messages.toSorted((a, b) => clockSecondsBetween(b.tca.time, a.tca.time))) {
    const tca = secondsOf(message.tca.time);
    if (tca - last > SAME_PASS) passes.push([]);
    passes[passes.length - 1].push(message);
    last = tca;
  }
  return passes;
}

export function groupByEvent(messages: Iterable<ConjunctionMessage>): EventMessages[] {
  const pairs = new Map<string, ConjunctionMessage[]>();
  for (const message of messages) {
    const pair = JSON.stringify(message.designators.map((each) => each.toUpperCase()).sort());
    if (pairs.has(pair)) pairs.get(pair)!.push(message);
    else pairs.set(pair, [message]);
  }
  return [...pairs].flatMap(([pair, ofPair]) =>
    passesOf(ofPair).map((pass) => {
      const distinct = withoutCopies(pass).sort(oldestFirst);
      return { key: `${pair} ${secondsOf(distinct[0].tca.time)}`, messages: distinct };
    }),
  );
}
