/** Where an object is, or how it is turned, at given times. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { timeScaleNamed } from '../../astro/time/scales';
import type { Message } from '../../model/message';
import { attitudeSegmentsOf, hasAttitudes } from '../../model/views/attitudes';
import { hasTrajectory } from '../../model/views/ephemeris';
import { givenTime, timeText } from '../../model/views/given-time';
import type { History } from '../../model/views/history';
import { meanElementsOf } from '../../model/views/mean-elements';
import {
  ageCaveat,
  earthStatement,
  frameModelText,
  interpolationText,
  stepCaveat,
} from '../../model/views/methods';
import { openSampler, type SampledState } from '../../model/views/sampler';
import { inTimeSystem, outsideSpans, sharedTimeNote, Timeline } from '../../model/views/timeline';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import type { StateAtTime, StateReport } from './report';

export interface StateOptions {
  /** The default is the message's own. */
  frame?: string;
  earth?: EarthOrientation;
}

/** Answers for one message. Each is refused with an `AstroError`. */
interface Answerer {
  timeSystem: string | undefined;
  answer(time: Instant): Task<StateAtTime>;
}

function objectOf({ block }: History): string | null {
  const names = ['OBJECT_NAME', 'OBJECT_ID', 'INTERNATIONAL_DESIGNATOR', 'OBJECT_DESIGNATOR'];
  return names.map((name) => block.find(name)?.text).find(Boolean) ?? null;
}

function frameNotes(
  { segment, isTransformed }: SampledState,
  frame: string,
  time: Instant,
  earth: EarthOrientation,
): string[] {
  if (!isTransformed) return [];
  const names = [segment.ownFrame(earth).name, segment.frameNamed(frame, undefined, earth).name];
  if (names[0] === names[1] && !segment.frameEpoch) return [];
  const models = frameModelText(names);
  const notes = models ? [`Transformed from ${segment.frame} by ${models}.`] : [];
  if (!names.includes('ITRF')) return notes;
  return [
    ...notes,
    earthStatement({ start: time, stop: time }, timeScaleNamed(segment.timeSystem), earth).text,
  ];
}

function* orbitAnswerer(
  message: Message,
  frame: string | undefined,
  earth: EarthOrientation,
): Task<Answerer> {
  const sampler = yield* openSampler(message, { frame, earth });
  const { timeSystem, timeline } = sampler;
  function* answer(time: Instant): Task<StateAtTime> {
    yield* sampler.advanceTo(time);
    const sampled = sampler.stateAt(time);
    if (!sampled) throw new AstroError(outsideSpans(timeline!, time));
    const { segment, interpolation, values, step } = sampled;
    const vector = (at: number): number[] | null =>
      Number.isNaN(values[at]) ? null : [...values.subarray(at, at + 3)];
    const method = !interpolation
      ? 'SGP4'
      : step === 0
        ? 'a state of the message'
        : interpolationText(interpolation) +
          (segment.statesInterpolation ? '' : ' (the message names no method)');
    const notes = timeline
      ? [sharedTimeNote(timeline, time), stepCaveat(step, values)]
      : [ageCaveat(meanElementsOf(segment.block).epoch, [time])];
    return {
      object: objectOf(segment),
      epoch: timeText(time, timeSystem, 3),
      timeSystem: timeSystem ?? null,
      frame: frame ?? segment.frame ?? null,
      centre: segment.centre ?? null,
      position: vector(0)!,
      velocity: vector(3),
      acceleration: vector(6) ?? undefined,
      segment: timeline ? segment.index + 1 : null,
      method,
      notes: [
        ...notes.filter((note) => note !== undefined),
        ...(frame ? frameNotes(sampled, frame, time, earth) : []),
      ],
    };
  }
  return { timeSystem, answer };
}

function* attitudeAnswerer(
  message: Message,
  frame: string | undefined,
  earth: EarthOrientation,
): Task<Answerer> {
  if (frame)
    throw new AstroError(`An attitude is given between the message's own frames, and not in ${frame}.`);
  const timeline = yield* Timeline.of(
    attitudeSegmentsOf(message),
    earth,
    undefined,
    (each) => each.givesAttitude,
  );
  const { timeSystem } = timeline;
  function* answer(time: Instant): Task<StateAtTime> {
    const span = timeline.spanAt(time);
    if (!span) throw new AstroError(outsideSpans(timeline, time));
    const segment = timeline.segmentOf(span);
    const own = inTimeSystem(time, timeSystem, segment.timeSystem, earth);
    const { quaternion, interpolation } = yield* segment.attitudeAt(own, span.coverage);
    const [fromFrame = null, toFrame = null] = segment.frames;
    const method =
      interpolation.method === 'LINEAR'
        ? 'a steady turn between two records (SLERP)'
        : interpolationText(interpolation);
    const notes = [
      sharedTimeNote(timeline, time),
      segment.type === 'QUATERNION'
        ? undefined
        : `The message's ${segment.type} data were made quaternions first.`,
    ];
    return {
      object: objectOf(segment),
      epoch: timeText(time, timeSystem, 3),
      timeSystem: timeSystem ?? null,
      fromFrame,
      toFrame,
      quaternion,
      segment: span.index + 1,
      method: method + (segment.statesInterpolation ? '' : ' (the message names no method)'),
      notes: notes.filter((note) => note !== undefined),
    };
  }
  return { timeSystem, answer };
}

export function givesStates(message: Message): boolean {
  return hasTrajectory(message.table) || message.table.type === 'OMM' || hasAttitudes(message);
}

function* refusing<Result>(task: Task<Result>, refuse: (reason: string) => void): Task<Result | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    refuse(error.message);
    return undefined;
  }
}

/** The times are gone through from the earliest, which reads the message once. */
function* statesOf(
  message: Message,
  times: readonly string[],
  frame: string | undefined,
  earth: EarthOrientation,
  refuse: (reason: string) => void,
): Task<StateAtTime[]> {
  const answerer = yield* (hasAttitudes(message) ? attitudeAnswerer : orbitAnswerer)(message, frame, earth);
  const asked = times.map((text, index) => ({ time: givenTime(text, answerer.timeSystem), index }));
  const states: (StateAtTime | undefined)[] = [];
  for (const { time, index } of asked.sort((a, b) => compareInstants(a.time, b.time)))
    states[index] = yield* refusing(answerer.answer(time), refuse);
  return states.filter((state) => state !== undefined);
}

/** For each message that gives states. A time is in the time system of the message's first segment. */
export function* statesAtTask(
  messages: Iterable<Message>,
  times: readonly string[],
  { frame, earth = new EarthOrientation() }: StateOptions = {},
): Task<StateReport> {
  const states: StateAtTime[] = [];
  const refusals: [number, string][] = [];
  let [count, other]: [number, string | undefined] = [0, undefined];
  for (const message of messages) {
    const number = ++count;
    const refuse = (reason: string): void => void refusals.push([number, reason]);
    if (!givesStates(message)) other ??= message.table.type;
    else {
      const task = statesOf(message, times, frame?.trim().toUpperCase(), earth, refuse);
      for (const state of (yield* refusing(task, refuse)) ?? []) states.push(state);
    }
    yield message.root.end;
  }
  if (states.length + refusals.length === 0 && times.length > 0) {
    const found = other ? `this ${other} does not` : 'there is none';
    return { states, refusals: [`An OPM, OMM, OEM, OCM, AEM or ACM gives a state at a time; ${found}.`] };
  }
  const reasons = refusals.map(([number, reason]) => (count > 1 ? `Message ${number}: ${reason}` : reason));
  return { states, refusals: [...new Set(reasons)] };
}
