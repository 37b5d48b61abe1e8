/** The figures of events. A row takes two probabilities at most; the rest of a history is computed on demand. */
import { NEGLIGIBLE } from '../../astro/collision/advice';
import { compareInstants } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';
import type { EventMessages } from './events';
import type { ConjunctionMessage } from './gather';
import { conjunctionReport, type ConjunctionReport, type MissComponents } from './report';

/** The probability that a message is ranked by. It is the stated one only where none can be computed. */
export interface Risk {
  probability: number;
  method: 'threeD' | 'disc' | 'stated';
}

/** In metres and seconds. What is not known is null. */
export interface EventMessage {
  path: string;
  /** Where it starts, from 1. */
  line: number;
  messageId: string | null;
  creationDate: string | null;
  tca: string;
  /** From its creation. */
  secondsToTca: number | null;
  /** From the states, or else as stated. */
  missDistance: number | null;
  /** On the axes of the event's first object, whichever comes first in this message. */
  components: MissComponents | null;
  hardBodyRadius: number | null;
  risk: Risk | null;
  probability: ConjunctionReport['probability'] & { stated: number | null };
  twoDHolds: boolean | null;
  diluted: boolean | null;
  understated: boolean;
  reason: string;
  notes: string[];
}

export type Trend = 'rising' | 'falling' | 'steady';

/** An event as its newest message has it. */
export interface EventRow {
  /** Designators. */
  objects: [string, string];
  names: (string | null)[];
  maneuverable: (boolean | null)[];
  tca: string;
  missDistance: number | null;
  risk: Risk | null;
  /** Against the message before. Null without one that has a figure of the same kind. */
  trend: Trend | null;
  messageCount: number;
  newest: EventMessage;
}

export interface RankedEvent extends EventMessages {
  row: EventRow;
}

/** A probability is steady until it changes by this factor. */
const TREND_FACTOR = 2;

function riskOf({ recommended, stated }: ConjunctionReport): Risk | null {
  return (
    recommended ??
    (stated.probability === undefined ? null : { probability: stated.probability, method: 'stated' })
  );
}

function swapped(message: ConjunctionMessage): ConjunctionMessage {
  const { motion } = message;
  return motion
    ? { ...message, motion: { ...motion, objects: [motion.objects[1], motion.objects[0]] } }
    : message;
}

function eventMessage(message: ConjunctionMessage, radius: number | undefined): EventMessage {
  const { path, line, messageId = null, created, tca, stated } = message;
  const report = conjunctionReport(message, radius);
  const { components, hardBodyRadius, twoDHolds, diluted, understated, reason, notes } = report;
  return {
    path,
    line: line + 1,
    messageId,
    creationDate: created?.text ?? null,
    tca: tca.text,
    secondsToTca: created?.time ? secondsBetween(created.time, tca.time, 'UTC') : null,
    missDistance: report.missDistance ?? stated.missDistance ?? null,
    components,
    hardBodyRadius,
    risk: riskOf(report),
    probability: { stated: stated.probability ?? null, ...report.probability },
    twoDHolds,
    diluted,
    understated,
    reason,
    notes,
  };
}

/** A computed figure is never set against a stated one, since a change of method is no change of risk. */
function trendOf(before: EventMessage, now: EventMessage): Trend | null {
  const areComputed = [before, now].every(({ risk }) => risk && risk.method !== 'stated');
  const [from, to] = [before, now].map(({ risk, probability }) =>
    areComputed ? risk!.probability : probability.stated,
  );
  if (from === null || to === null) return null;
  const change = Math.max(to, NEGLIGIBLE) / Math.max(from, NEGLIGIBLE);
  return change >= TREND_FACTOR ? 'rising' : change <= 1 / TREND_FACTOR ? 'falling' : 'steady';
}

/** Both operators may be sent the same update, so the one before is the last of an earlier date. */
function messageBefore(messages: ConjunctionMessage[]): ConjunctionMessage | undefined {
  const newest = messages[messages.length - 1].created?.time;
  return messages.findLast(
    ({ created }) => newest && created?.time && compareInstants(created.time, newest) < 0,
  );
}

/** Events without a probability come last, the closest first. */
function riskiestFirst({ row: one }: RankedEvent, { row: other }: RankedEvent): number {
  return (
    (other.risk?.probability ?? -1) - (one.risk?.probability ?? -1) ||
    (one.missDistance ?? Number.MAX_VALUE) - (other.missDistance ?? Number.MAX_VALUE)
  );
}

/** It keeps each message's figures for as long as the message lives, so ranking again costs only what is new. */
export class EventAssessor {
  private readonly known = new WeakMap<ConjunctionMessage, { isSwapped: boolean; figures: EventMessage }>();

  /** `radius`, in metres, overrides that of every message. */
  constructor(readonly radius?: number) {}

  /** Yields how many events are done. */
  *rank(events: readonly EventMessages[]): Task<RankedEvent[]> {
    const ranked: RankedEvent[] = [];
    for (const event of events) {
      ranked.push({ ...event, row: this.rowOf(event) });
      yield ranked.length;
    }
    return ranked.sort(riskiestFirst);
  }

  /** The oldest first. Yields how many messages are done. */
  *history(event: EventMessages): Task<EventMessage[]> {
    const history: EventMessage[] = [];
    for (const message of event.messages) yield history.push(this.figuresOf(message, event));
    return history;
  }

  private rowOf(event: EventMessages): EventRow {
    const { messages } = event;
    const last = messages[messages.length - 1];
    const [newest, before] = [this.figuresOf(last, event), messageBefore(messages)];
    return {
      objects: last.designators,
      names: last.objects.map(({ name }) => name ?? null),
      maneuverable: last.objects.map(({ maneuverable }) => maneuverable ?? null),
      tca: newest.tca,
      missDistance: newest.missDistance,
      risk: newest.risk,
      trend: before ? trendOf(this.figuresOf(before, event), newest) : null,
      messageCount: messages.length,
      newest,
    };
  }

  private figuresOf(message: ConjunctionMessage, { messages }: EventMessages): EventMessage {
    const isSwapped =
      message.designators[0].toUpperCase() !== messages[messages.length - 1].designators[0].toUpperCase();
    let entry = this.known.get(message);
    if (entry?.isSwapped !== isSwapped) {
      entry = { isSwapped, figures: eventMessage(isSwapped ? swapped(message) : message, this.radius) };
      this.known.set(message, entry);
    }
    return entry.figures;
  }
}
