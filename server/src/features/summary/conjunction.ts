import { periodOf } from '../../astro/elements';
import {
  encounterDuration,
  encounterPlane,
  type EncounterObject,
  type EncounterPlane,
} from '../../astro/encounter';
import type { Axes } from '../../astro/frames';
import { discProbability, squareProbability } from '../../astro/probability';
import { distance, norm } from '../../astro/vector';
import { conjunctionObjects, inertialMetres, type ConjunctionObject } from '../../model/views/conjunction';
import { readAll } from '../../model/views/printed';
import type { Block } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { duration, figure } from '../../values/figures';
import { commentedHardBody, type HardBody } from './hard-body';
import type { Conjunction } from './model';

/** Below this speed in m/s, or beyond this share of a revolution, the paths curve within the encounter. */
const LEAST_SPEED = 10;
const MOST_OF_PERIOD = 0.02;

/** In m**2, in the object's RTN frame. */
function positionCovariance(segment: Block): Axes | undefined {
  const names = ['CR_R', 'CT_R', 'CT_T', 'CN_R', 'CN_T', 'CN_N'];
  const readings = readAll(segment.blocks('covarianceMatrix').at(0), names);
  if (!readings) return undefined;
  const [rr, tr, tt, nr, nt, nn] = readings.map(({ value }) => value);
  // A zero variance discounts its row and column (CCSDS 508.0-B-1, annex E).
  const [a, b, c] = [rr && tt && tr, rr && nn && nr, tt && nn && nt];
  return [
    [rr, a, b],
    [a, tt, c],
    [b, c, nn],
  ];
}

function planeOf(root: Block, objects: ConjunctionObject[]): EncounterPlane | string {
  const [first, second] = root.blocks('segment').map((segment, at): EncounterObject | undefined => {
    const covariance = positionCovariance(segment);
    return covariance && { state: inertialMetres(objects[at]), covariance };
  });
  if (!first || !second) return 'a position covariance is missing or unreadable';
  if (distance(first.state.velocity, second.state.velocity) === 0)
    return 'the objects have the same velocity';
  return encounterPlane(first, second) ?? 'the covariance in the encounter plane is not positive definite';
}

function assess(result: Conjunction, plane: EncounterPlane, { state, body }: ConjunctionObject): void {
  const radius = result.hardBodyRadius;
  if (radius)
    result.probability = { disc: discProbability(plane, radius), square: squareProbability(plane, radius) };
  else result.notes.push('No probability: no comment gives a hard-body radius, and none was supplied.');
  const period = (body && periodOf(norm(state.position), body.gm)) ?? Infinity;
  result.plane = plane;
  result.duration = encounterDuration(plane, radius ?? 0);
  result.tooSlow = plane.speed < LEAST_SPEED || result.duration > MOST_OF_PERIOD * period;
  if (!result.tooSlow) return;
  result.notes.push(
    `The encounter is too slow for the 2D method (${figure(plane.speed, 3)} m/s, lasting ${duration(result.duration)}), so its probability is not to be relied on.`,
  );
}

/** `radius`, in metres, overrides the comments. */
export function summariseConjunction(root: Block, radius: number | undefined): Conjunction {
  const hardBody: HardBody | undefined = radius ? { radius, source: 'the user' } : commentedHardBody(root);
  const result: Conjunction = {
    tca: root.find('TCA')?.text,
    missDistance: null,
    relativeSpeed: null,
    hardBodyRadius: hardBody?.radius ?? null,
    hardBodyRadiusSource: hardBody?.source,
    probability: { disc: null, square: null },
    stated: {
      missDistance: numberOf(root.find('MISS_DISTANCE')),
      relativeSpeed: numberOf(root.find('RELATIVE_SPEED')),
      probability: numberOf(root.find('COLLISION_PROBABILITY')),
      method: root.find('COLLISION_PROBABILITY_METHOD')?.text || undefined,
    },
    notes: hardBody?.partial ? ['Only one object has a radius; the other is taken as a point.'] : [],
  };
  const objects = conjunctionObjects(root);
  if (!objects) {
    result.notes.push('Nothing is recomputed: that takes two readable states in one known frame.');
    return result;
  }
  const [first, second] = objects.map(inertialMetres);
  result.missDistance = distance(first.position, second.position);
  result.relativeSpeed = distance(first.velocity, second.velocity);
  const plane = planeOf(root, objects);
  if (typeof plane === 'string') result.notes.push(`No probability: ${plane}.`);
  else assess(result, plane, objects[0]);
  return result;
}
