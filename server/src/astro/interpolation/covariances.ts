/**
 * A covariance between two others, by blending. Each is carried to the wanted time by the state transition matrix of
 * a coast, and the two are averaged, weighted by their nearness. Both steps keep a matrix positive definite, and
 * unlike an average of the entries, the result follows the orbit's own stretching of the errors.
 */
import type { Body } from '../bodies';
import { AstroError } from '../errors';
import { coast, gravityOf, type Gravity } from '../propagate';
import { mapCovariance, transformCovariance } from '../transforms/covariance';
import { compose, inverse, toLocalFrame } from '../transforms/transform';
import { norm, stateAt, type State } from '../vector';

/** For a COMMENT. */
export const COVARIANCE_METHOD =
  'each neighbouring covariance is propagated to the time, and the two are blended linearly';

/** The state and the covariance are in one inertial frame, in km and km/s. */
export interface CovarianceSample {
  seconds: number;
  state: State;
  /** The lower triangle, row by row. Rows after the sixth are of constants. */
  covariance: ArrayLike<number>;
}

/** The share of the radius and of the speed by which the state is varied, for central differences. */
const VARIATION = 1e-4;

/** Column by column. */
function transitionMatrix(state: State, seconds: number, gravity: Gravity): number[][] {
  const start = [...state.position, ...state.velocity];
  return start.map((_, column) => {
    const change = VARIATION * norm(column < 3 ? state.position : state.velocity);
    const [above, below] = [change, -change].map((by) => {
      const varied = start.map((value, row) => (row === column ? value + by : value));
      const { position, velocity } = coast(stateAt(varied), seconds, gravity);
      return [...position, ...velocity];
    });
    return above.map((value, row) => (value - below[row]) / (2 * change));
  });
}

function carried(from: CovarianceSample, seconds: number, state: State, gravity: Gravity): Float64Array {
  const columns = transitionMatrix(from.state, seconds - from.seconds, gravity);
  const propagated = mapCovariance(from.covariance, (values) => {
    const before = values.slice(0, 6);
    for (let row = 0; row < 6; row++)
      values[row] = before.reduce((sum, value, column) => sum + columns[column][row] * value, 0);
  });
  // The coast ends a little way from the true state. Turning with it keeps the long axis along the track.
  const coasted = toLocalFrame('RTN', coast(from.state, seconds - from.seconds, gravity));
  const actual = toLocalFrame('RTN', state);
  if (!coasted || !actual)
    throw new AstroError('A covariance cannot be interpolated for a state that has no orbital plane.');
  return transformCovariance(compose(coasted, inverse(actual)), propagated);
}

/** Of a closed orbit; Infinity for an open one. */
function periodAt({ position, velocity }: State, gm: number): number {
  const inverseAxis = 2 / norm(position) - norm(velocity) ** 2 / gm;
  return inverseAxis > 0 ? (2 * Math.PI) / Math.sqrt(gm * inverseAxis ** 3) : Infinity;
}

/** `state` is the ephemeris's own at `seconds`. No burn may lie between the two samples. */
export function interpolateCovariance(
  before: CovarianceSample,
  after: CovarianceSample,
  seconds: number,
  state: State,
  body: Body,
): Float64Array {
  if (seconds === before.seconds) return Float64Array.from(before.covariance);
  if (seconds === after.seconds) return Float64Array.from(after.covariance);
  const step = after.seconds - before.seconds;
  const share = (seconds - before.seconds) / step;
  if (!(share > 0 && share < 1))
    throw new RangeError(`The time ${seconds} s is not between the covariances.`);
  if (step > periodAt(state, body.gm))
    throw new AstroError(`Covariances ${step} s apart, more than one revolution, cannot be interpolated.`);
  const [first, second] = [before, after].map((sample) =>
    carried(sample, seconds, state, gravityOf(body, 0)),
  );
  return first.map((value, at) => value + share * (second[at] - value));
}
