/** All that a CDM of any version says about its conjunction, as a small value that outlives the message. */
import type { Conjunction } from '../../astro/collision/assessment';
import type { Block } from '../../reading/events';
import { numberOf, timeOf } from '../../reading/values';
import type { Instant } from '../../values/instant';
import { interned } from '../../values/memo';
import { secondsBetween } from '../../values/time-arithmetic';
import { conjunctionObjects } from './conjunction';
import { objectCovariance } from './conjunction-covariance';
import { hardBodyOf, type HardBody } from './hard-body';
import { numbersOf } from './printed';

/** In metres and seconds. */
export interface StatedFigures {
  missDistance?: number;
  relativeSpeed?: number;
  probability?: number;
  method?: string;
}

/** In seconds before CREATION_DATE. A CDM gives a span, so as not to disclose the time itself. */
export interface ObservationAge {
  least: number;
  /** Null where the span has no start. */
  most: number | null;
}

export interface ObjectFacts {
  /** Without the zeros that some producers pad a number with. */
  designator?: string;
  name?: string;
  /** Undefined unless the message says YES or NO. */
  maneuverable?: boolean;
  lastObservation?: ObservationAge;
}

export interface Moment {
  /** As written. */
  text: string;
  time: Instant | undefined;
}

export interface ConjunctionData {
  originator?: string;
  messageId?: string;
  created?: Moment;
  tca?: Moment;
  objects: ObjectFacts[];
  stated: StatedFigures;
  hardBody?: HardBody;
  /** Undefined unless both objects have a state in one known frame. */
  motion?: Omit<Conjunction, 'radius'>;
  /** What was chosen or left out in reading. Whole sentences. */
  notes: string[];
}

const SECONDS_PER_HOUR = 3600;

/** A copy, since a field's text is a slice that would keep its whole file in memory. */
function textOf(block: Block, name: string): string | undefined {
  const text = block.find(name)?.text;
  return text ? interned(text) : undefined;
}

function momentOf(block: Block, name: string): Moment | undefined {
  const text = textOf(block, name);
  return text === undefined ? undefined : { text, time: timeOf(block.find(name), block) };
}

/** The 2011 draft may give a band of hours: `6-12`, `<6` or `>48`. */
function bandedAge(band: string): ObservationAge | undefined {
  const [, sign, first, second] = /^([<>]?)(\d+)(?:-(\d+))?$/.exec(band.replaceAll(' ', '')) ?? [];
  if (first === undefined) return undefined;
  const [from, to] = [first, second ?? first].map((hours) => Number(hours) * SECONDS_PER_HOUR);
  return { least: sign === '<' ? 0 : from, most: sign === '>' ? null : to };
}

function observationAge(segment: Block, created: Instant | undefined): ObservationAge | undefined {
  const ageOf = (moment: Moment | undefined): number | undefined =>
    moment?.time && created && secondsBetween(moment.time, created, 'UTC');
  const draft = momentOf(segment, 'TIME_LASTOB');
  if (draft && !draft.time) return bandedAge(draft.text);
  const [most, least] = ['START', 'END'].map((end) =>
    ageOf(draft ?? momentOf(segment, `TIME_LASTOB_${end}`)),
  );
  return (least ?? most) === undefined ? undefined : { least: least ?? 0, most: most ?? null };
}

function objectFacts(segment: Block, created: Instant | undefined): ObjectFacts {
  const designator = textOf(segment, 'OBJECT_DESIGNATOR') ?? textOf(segment, 'OBJECT_NUMBER');
  const maneuverable = segment.value('MANEUVERABLE');
  return {
    designator: designator && /^\d+$/.test(designator) ? designator.replace(/^0+(?=.)/, '') : designator,
    name: textOf(segment, 'OBJECT_NAME'),
    maneuverable: maneuverable === 'YES' || (maneuverable === 'NO' ? false : undefined),
    lastObservation: observationAge(segment, created),
  };
}

/** CDM 2.0 may give one for each COLLISION_PERCENTILE. */
function statedProbability(root: Block, notes: string[]): number | undefined {
  const values = numbersOf(root.find('COLLISION_PROBABILITY'));
  if (values.length < 2) return values.at(0);
  const percentiles = numbersOf(root.find('COLLISION_PERCENTILE'));
  const median = percentiles.length === values.length ? percentiles.indexOf(50) : -1;
  const chosen = median < 0 ? 'the greatest' : 'that of the 50th percentile';
  notes.push(`The message states ${values.length} probabilities, of which ${chosen} is shown.`);
  return median < 0 ? values.reduce((most, each) => Math.max(most, each)) : values[median];
}

function motionOf(root: Block, segments: Block[], notes: string[]): ConjunctionData['motion'] {
  const objects = conjunctionObjects(root);
  if (!objects) return undefined;
  const [first, second] = objects.map((object, at) => {
    const { covariance, rounding, problem } = objectCovariance(segments[at], object);
    if (problem) notes.push(`The covariance of Object${at + 1} cannot be used: ${problem}.`);
    return { state: object.state, covariance, rounding };
  });
  return { objects: [first, second], gm: objects[0].body?.gm, spin: objects[0].spin };
}

export function conjunctionData(root: Block): ConjunctionData {
  const segments = root.blocks('segment');
  const created = momentOf(root, 'CREATION_DATE');
  const notes: string[] = [];
  return {
    originator: textOf(root, 'ORIGINATOR'),
    messageId: textOf(root, 'MESSAGE_ID'),
    created,
    tca: momentOf(root, 'TCA'),
    objects: segments.slice(0, 2).map((segment) => objectFacts(segment, created?.time)),
    stated: {
      missDistance: numberOf(root.find('MISS_DISTANCE')),
      relativeSpeed: numberOf(root.find('RELATIVE_SPEED')),
      probability: statedProbability(root, notes),
      method: textOf(root, 'COLLISION_PROBABILITY_METHOD'),
    },
    hardBody: hardBodyOf(root),
    motion: motionOf(root, segments, notes),
    notes,
  };
}
