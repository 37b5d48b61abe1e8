/** All that two states, their covariances and a radius say about a collision. Results are in metres and seconds. */
import { periodOf } from '../elements';
import { encounterDuration, encounterPlane, type EncounterObject, type EncounterPlane } from '../encounter';
import { rtnAxes, toAxes, withoutSpin, type Axes } from '../frames';
import { discProbability, squareProbability } from '../probability';
import { dot, norm, scale, subtract, type State } from '../vector';
import { adviceOn, type Advice, type Obstacle } from './advice';
import { isPossible, matrixOf, type Triangle } from './covariance-forms';
import { maximumProbability, type ScalePoint } from './maximum';
import { threeDProbability, type ThreeD } from './three-d';
import { uncertainOrbit } from './uncertain-orbit';

export interface TrackedObject {
  /** At TCA, in km and km/s. */
  state: State;
  /** In the object's own RTN frame. Rows beyond the sixth are ignored. */
  covariance: Triangle;
  /** How far each entry may be from the number that was meant. Without it, four digits are trusted. */
  rounding?: Triangle;
}

export interface Conjunction {
  objects: readonly [TrackedObject, TrackedObject];
  /** Of both objects together, in metres. Without it there is geometry, but no probability. */
  radius: number | undefined;
  /** Of the central body, in km**3/s**2. Without it there is no 3D probability. */
  gm: number | undefined;
  /** How fast the states' frame turns about its z axis, in rad/s: the Earth's rate for ITRF, and else 0. */
  spin: number;
  /** For the 3D probability, in seconds to either side of TCA. Half the shorter period, if left out. */
  window?: number;
}

export interface MissComponent {
  miss: number;
  /** Of both covariances together. Undefined if either is unusable. */
  sigma: number | undefined;
}

/** A figure that cannot be computed is undefined, and `obstacle` and `reason` say why. */
export interface Assessment extends Advice {
  missDistance: number;
  relativeSpeed: number;
  /** The second object less the first, on the first one's RTN axes. */
  components?: Record<'radial' | 'inTrack' | 'crossTrack', MissComponent>;
  plane?: EncounterPlane;
  /** How long the encounter lasts, were both to fly straight on. */
  duration?: number;
  /** The paths curve within the encounter. Undefined without a plane. */
  isSlow?: boolean;
  disc?: number;
  square?: number;
  /** The greatest disc probability over scales from 0 to 1 on the covariance. */
  maximum?: ScalePoint;
  /** A smaller covariance would give a greater probability. */
  diluted?: boolean;
  threeD?: ThreeD;
  /** Why there is no 3D probability. */
  obstacle?: Obstacle;
}

/** Below this speed in m/s, or beyond this share of a revolution, the paths curve within the encounter. */
const LEAST_SPEED = 10;
const MOST_OF_PERIOD = 0.02;

const METRES_PER_KM = 1000;

function inertialMetres(state: State, spin: number): State {
  const { position, velocity } = withoutSpin(state, spin);
  return { position: scale(position, METRES_PER_KM), velocity: scale(velocity, METRES_PER_KM) };
}

function hasRows({ covariance }: TrackedObject, rows: number): boolean {
  const count = (rows * (rows + 1)) / 2;
  return covariance.length >= count && covariance.slice(0, count).every(Number.isFinite);
}

function positionObstacle(objects: readonly TrackedObject[]): Obstacle | undefined {
  if (!objects.every((object) => hasRows(object, 3))) return 'noCovariance';
  if (
    objects.every(({ covariance }) =>
      matrixOf(covariance, 3)
        .flat()
        .every((entry) => entry === 0),
    )
  )
    return 'noCovariance';
  const areSound = objects.every(({ covariance, rounding }) => isPossible(matrixOf(covariance, 3), rounding));
  return areSound ? undefined : 'impossibleCovariance';
}

function encounterObject({ covariance }: TrackedObject, state: State): EncounterObject {
  const rows = matrixOf(covariance, 3).map(([r, t, n]) => [r, t, n] as const);
  return { state, covariance: [rows[0], rows[1], rows[2]] };
}

function componentsOf(
  states: State[],
  axes: Axes[],
  objects: EncounterObject[] | undefined,
): Assessment['components'] {
  const offset = subtract(states[1].position, states[0].position);
  const [radial, inTrack, crossTrack] = axes[0].map((axis) => {
    const variance = objects?.reduce((sum, { covariance }, index) => {
      const own = toAxes(axes[index], axis);
      return sum + dot(own, toAxes(covariance, own));
    }, 0);
    return { miss: dot(offset, axis), sigma: variance && Math.sqrt(Math.max(0, variance)) };
  });
  return { radial, inTrack, crossTrack };
}

function threeDOf({ objects, gm, window }: Conjunction, states: State[], radius: number): ThreeD | Obstacle {
  if (!objects.every((object) => hasRows(object, 6))) return 'noVelocityCovariance';
  const matrices = objects.map(({ covariance }) => matrixOf(covariance, 6));
  // An object with no uncertainty at all is taken at its word, as in 2D.
  const lacksVelocity = matrices.some(
    (matrix) => [3, 4, 5].some((row) => matrix[row][row] === 0) && matrix.flat().some((entry) => entry !== 0),
  );
  if (lacksVelocity) return 'noVelocityCovariance';
  if (!matrices.every((matrix, index) => isPossible(matrix, objects[index].rounding)))
    return 'impossibleVelocityCovariance';
  if (gm === undefined) return 'unknownBody';
  const [first, second] = states.map((state, index) =>
    uncertainOrbit(state, matrices[index], gm * METRES_PER_KM ** 3),
  );
  return first && second ? threeDProbability([first, second], radius, window) : 'openOrbit';
}

function isSlow({ gm }: Conjunction, state: State, speed: number, duration: number): boolean {
  const period = (gm && periodOf(norm(state.position) / METRES_PER_KM, gm)) ?? Infinity;
  return speed < LEAST_SPEED || duration > MOST_OF_PERIOD * period;
}

function twoDFigures(
  plane: EncounterPlane,
  radius: number,
): Pick<Assessment, 'disc' | 'square' | 'maximum' | 'diluted'> {
  const maximum = maximumProbability(plane, radius);
  return {
    disc: discProbability(plane, radius),
    square: squareProbability(plane, radius),
    maximum,
    diluted: maximum.scale < 1,
  };
}

export function assessConjunction(conjunction: Conjunction): Assessment {
  const { objects, radius, spin } = conjunction;
  const states = objects.map(({ state }) => inertialMetres(state, spin));
  const missDistance = norm(subtract(states[1].position, states[0].position));
  const relativeSpeed = norm(subtract(states[1].velocity, states[0].velocity));
  const axes = states.map(rtnAxes).filter((each) => each !== undefined);
  const without = (obstacle: Obstacle) => ({ missDistance, relativeSpeed, obstacle, ...adviceOn(obstacle) });
  if (axes.length < 2) return without('noOrbit');

  const unusable = positionObstacle(objects);
  if (unusable) return { ...without(unusable), components: componentsOf(states, axes, undefined) };
  const pair = objects.map((object, index) => encounterObject(object, states[index]));
  const plane = encounterPlane(pair[0], pair[1]);
  const duration = plane && encounterDuration(plane, radius ?? 0);
  const slow = isSlow(conjunction, states[0], relativeSpeed, duration ?? 0);
  const geometry = {
    missDistance,
    relativeSpeed,
    components: componentsOf(states, axes, pair),
    plane,
    duration,
    isSlow: plane && slow,
  };
  if (radius === undefined || !(radius > 0 && radius < Infinity))
    return { ...without('noRadius'), ...geometry };

  const twoD = plane && twoDFigures(plane, radius);
  const threeD = threeDOf(conjunction, states, radius);
  return {
    ...geometry,
    ...twoD,
    ...(typeof threeD === 'string' ? { obstacle: threeD } : { threeD }),
    ...adviceOn(threeD, twoD?.disc, slow),
  };
}
