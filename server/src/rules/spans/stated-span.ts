/** The keywords that say where a block's data start and stop. */
import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { secondsOf, type Timeline } from './timeline';

export interface Bound {
  name: string;
  text: string;
  seconds: number;
}

export type StatedSpan = Record<'start' | 'usableStart' | 'usableStop' | 'stop', Bound | undefined>;

function isAfter(a: Bound | undefined, b: Bound | undefined): boolean {
  return a !== undefined && b !== undefined && a.seconds > b.seconds;
}

/** Without the bounds that cannot be read or that contradict each other, which have their own findings. */
export function statedSpan(block: Block, timeline: Timeline): StatedSpan {
  const [start, usableStart, usableStop, stop] = [
    'START_TIME',
    'USEABLE_START_TIME',
    'USEABLE_STOP_TIME',
    'STOP_TIME',
  ].map((name) => {
    const field = block.find(name);
    const time = timeOf(field, block);
    return field && time && { name, text: field.text, seconds: secondsOf(time, timeline) };
  });
  const ifSound = (usable: Bound | undefined): Bound | undefined =>
    isAfter(start, usable) || isAfter(usable, stop) || isAfter(usableStart, usableStop) ? undefined : usable;
  const isReversed = isAfter(start, stop);
  return {
    start: isReversed ? undefined : start,
    usableStart: ifSound(usableStart),
    usableStop: ifSound(usableStop),
    stop: isReversed ? undefined : stop,
  };
}
