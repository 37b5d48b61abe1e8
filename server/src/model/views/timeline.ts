/** Which segment of a message serves a time. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { convertTime, timeScaleNamed } from '../../astro/time/scales';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { rangesOf, type RangeOf } from '../ranges';
import { spanText, timeText } from './given-time';
import { earlierOf, isWithin, laterOf, type Coverage, type History, type TimeSpan } from './history';

/** A segment's usable span, in the timeline's time system. */
export interface SegmentSpan extends TimeSpan {
  /** Among the message's segments, from 0. */
  index: number;
  coverage: Coverage;
}

/** Between any two values of TIME_SYSTEM that are the same, or that can be converted. */
export function inTimeSystem(
  time: Instant,
  from: string | undefined,
  to: string | undefined,
  earth: EarthOrientation,
): Instant {
  return from === to ? time : convertTime(time, timeScaleNamed(from), timeScaleNamed(to), earth);
}

/** It holds the spans alone, and reads a segment again when it is wanted. */
export class Timeline<Segment extends History> {
  private readonly rangeOf: RangeOf<Segment>;
  private readonly isInOrder: boolean;

  private constructor(
    segments: Iterable<Segment>,
    readonly timeSystem: string | undefined,
    readonly spans: readonly SegmentSpan[],
  ) {
    this.rangeOf = rangesOf(segments);
    this.isInOrder = spans.every(
      (span, at) => at === 0 || compareInstants(spans[at - 1].stop, span.start) <= 0,
    );
  }

  /** Takes a pass over the records of the segments that are `wanted`. The default time system is the first one's. */
  static *of<Segment extends History>(
    segments: Iterable<Segment>,
    earth: EarthOrientation,
    timeSystem?: string,
    wanted: (segment: Segment) => boolean = () => true,
  ): Task<Timeline<Segment>> {
    const spans: SegmentSpan[] = [];
    let index = -1;
    for (const segment of segments) {
      index++;
      timeSystem ??= segment.timeSystem;
      const coverage = wanted(segment) ? yield* segment.coverage() : undefined;
      if (!coverage?.usable) continue;
      const [start, stop] = [coverage.usable.start, coverage.usable.stop].map((time) =>
        inTimeSystem(time, segment.timeSystem, timeSystem, earth),
      );
      spans.push({ index, start, stop, coverage });
    }
    return new Timeline(segments, timeSystem, spans);
  }

  /** From the earliest usable time to the latest. There may be gaps in it. */
  get span(): TimeSpan | undefined {
    const [first] = this.spans;
    const join = (all: TimeSpan, { start, stop }: TimeSpan): TimeSpan => ({
      start: earlierOf(all.start, start),
      stop: laterOf(all.stop, stop),
    });
    return first && this.spans.reduce(join, first);
  }

  /** Where one segment ends and another begins, the one that begins. Of those that overlap, the first. */
  spanAt(time: Instant): SegmentSpan | undefined {
    const { spans } = this;
    if (!this.isInOrder) {
      const serving = this.spansAt(time);
      return serving.find(({ stop }) => compareInstants(time, stop) < 0) ?? serving.at(-1);
    }
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareInstants(spans[middle].start, time) <= 0) low = middle + 1;
      else high = middle;
    }
    return low > 0 && isWithin(time, spans[low - 1]) ? spans[low - 1] : undefined;
  }

  spansAt(time: Instant): SegmentSpan[] {
    return this.spans.filter((span) => isWithin(time, span));
  }

  segmentOf({ index }: SegmentSpan): Segment {
    return [...this.rangeOf(index, index + 1)][0];
  }
}

/** Why no segment serves a time, with the span that they do serve. */
export function outsideSpans({ spans, span, timeSystem }: Timeline<History>, time: Instant): string {
  const when = timeText(time, timeSystem);
  if (!span) return `There are no usable data at ${when}, or at any other time.`;
  const whole = spanText(span, timeSystem);
  if (!isWithin(time, span)) return `${when} is outside the usable span, ${whole}.`;
  const gap = spans.reduce<TimeSpan>(
    ({ start, stop }, each) =>
      compareInstants(each.stop, time) < 0
        ? { start: laterOf(start, each.stop), stop }
        : { start, stop: earlierOf(stop, each.start) },
    span,
  );
  return `${when} is in a gap between segments, ${spanText(gap, timeSystem)}; the whole span is ${whole}.`;
}

/** Undefined unless several segments serve the time. They are counted from 1. */
export function sharedTimeNote(timeline: Timeline<History>, time: Instant): string | undefined {
  const [serving, used] = [timeline.spansAt(time), timeline.spanAt(time)];
  if (!used || serving.length < 2) return undefined;
  const numbers = serving.map(({ index }) => index + 1);
  const reason = compareInstants(used.start, time) === 0 ? ', which begins there,' : '';
  return `Segments ${numbers.slice(0, -1).join(', ')} and ${numbers.at(-1)} share this time; segment ${used.index + 1}${reason} was used.`;
}
