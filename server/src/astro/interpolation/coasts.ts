import { acceleration, coast, type Gravity } from '../propagate';
import { stateAt, subtract, type State, type Vector } from '../vector';
import { Interpolator } from './interpolator';

/**
 * Between two neighbouring states alone, for a step in which thrust starts or stops: a coast from the first, plus the
 * cubic that makes up what the coast misses of the second. That is exact for a steady thrust. For an impulse within
 * the step it errs by up to 0.15 of the change of velocity times the step.
 */
export class CoastInterpolator extends Interpolator {
  private first!: State;
  private missed!: State;

  constructor(
    private readonly gravity: Gravity,
    width: 6 | 9,
  ) {
    super({ method: 'LINEAR', degree: 1 }, true, width);
  }

  /** Writes `width` numbers. */
  evaluate(seconds: number, into: Float64Array): void {
    const { times, values, width } = this.window;
    const own = this.window.placeOf(seconds);
    if (own >= 0) return into.set(values.subarray(own, own + width));
    this.prepare(seconds);
    const step = times[1] - times[0];
    const share = (seconds - times[0]) / step;
    const { position, velocity } = coast(this.first, seconds - times[0], this.gravity);
    for (let axis = 0; axis < 3; axis++) {
      const [miss, slope] = [this.missed.position[axis], this.missed.velocity[axis] * step];
      const [square, cube] = [3 * miss - slope, slope - 2 * miss];
      into[axis] = position[axis] + share * share * (square + share * cube);
      into[axis + 3] = velocity[axis] + (share * (2 * square + 3 * share * cube)) / step;
    }
    if (width === 6) return;
    const [pull, before, after] = [this.pullAt(into, 0), this.pullAt(values, 0), this.pullAt(values, width)];
    for (let axis = 0; axis < 3; axis++) {
      const [early, late] = [values[6 + axis] - before[axis], values[width + 6 + axis] - after[axis]];
      into[6 + axis] = pull[axis] + early + share * (late - early);
    }
  }

  protected fit(): void {
    const { times, values, width } = this.window;
    this.first = stateAt(values);
    const [coasted, second] = [coast(this.first, times[1] - times[0], this.gravity), stateAt(values, width)];
    this.missed = {
      position: subtract(second.position, coasted.position),
      velocity: subtract(second.velocity, coasted.velocity),
    };
  }

  private pullAt(values: ArrayLike<number>, at: number): Vector {
    const { position, velocity } = stateAt(values, at);
    return acceleration(this.gravity, position, velocity);
  }
}
