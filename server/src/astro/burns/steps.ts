/** What gravity does not explain of the change from one state to the next. */
import { rtnAxes, toAxes } from '../frames';
import { addScaled, scale, stateAt, type Vector } from '../vector';
import { GravityModels, MODELS, turnAboutZ, type Surroundings } from './gravity';

/** A step that covers more radians of the orbit than this is too long to judge. */
const MAX_ANGLE = 1;
/** The error of the path between two states, as a share of gravity, for each radian to the sixth power. */
const PATH_ERROR = 5e-4;

// Lobatto's rule of four points: where the inner two lie, and the weights.
const INNER_SHARES = [0.5 - Math.sqrt(0.05), 0.5 + Math.sqrt(0.05)];
const INNER_WEIGHT = 5 / 12;
const END_WEIGHT = 1 / 12;

/** Where the model with J2 starts among the accelerations. */
const WITH_J2 = 3;

/** It can be filled again, which saves allocating one for each state. */
export class Step {
  /** The first state's place among all the states, from 0. */
  index = -1;
  start = NaN;
  stop = NaN;
  /** The most acceleration that needs no thrust, in km/s**2. Infinity for a step that cannot be judged. */
  unmodelled = Infinity;
  /** How fast the orbit turns, at most, in rad/s. */
  rate = 0;
  /** Inertial. */
  readonly from = new Float64Array(6);
  readonly to = new Float64Array(6);
  /** A vector for each model: the change of velocity, and of position, that it leaves unexplained. */
  readonly velocityChanges = new Float64Array(3 * MODELS);
  readonly positionChanges = new Float64Array(3 * MODELS);

  get duration(): number {
    return this.stop - this.start;
  }

  size(model: number): number {
    return lengthAt(this.velocityChanges, 3 * model);
  }

  /** In km: the part of the change of position that no thrust with this change of velocity would make. */
  stray(model: number): number {
    const lead = this.lead(model);
    let squares = 0;
    for (let at = 3 * model; at < 3 * model + 3; at++)
      squares += (this.positionChanges[at] - lead * this.velocityChanges[at]) ** 2;
    return Math.sqrt(squares);
  }

  /** The change of velocity in RTN, and its mean time. */
  impulse(model: number): { deltaV: Vector; seconds: number } {
    const change = vectorAt(this.velocityChanges, 3 * model);
    const share = 1 - (this.lead(model) / this.duration || 0);
    const [from, to] = [stateAt(this.from), stateAt(this.to)];
    const position = addScaled(scale(from.position, 1 - share), to.position, share);
    const axes = rtnAxes({ position, velocity: from.velocity });
    return {
      deltaV: axes ? toAxes(axes, change) : [NaN, NaN, NaN],
      seconds: this.start + share * this.duration,
    };
  }

  /** How long before the step's end the velocity changed, going by how far that has moved the position. */
  private lead(model: number): number {
    let moved = 0;
    for (let at = 3 * model; at < 3 * model + 3; at++)
      moved += this.positionChanges[at] * this.velocityChanges[at];
    return Math.min(Math.max(moved / this.size(model) ** 2 || 0, 0), this.duration);
  }
}

function vectorAt(values: Float64Array, at: number): Vector {
  return [values[at], values[at + 1], values[at + 2]];
}

function lengthAt(values: Float64Array, at: number): number {
  return Math.sqrt(
    values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2],
  );
}

/** Gravity is summed along the quintic that joins two states, so nothing is propagated. */
export class StepMeter {
  private readonly gravity: GravityModels;
  private count = 0;
  private seconds = NaN;
  private readonly state = new Float64Array(6);
  private before = new Float64Array(3 * MODELS);
  private after = new Float64Array(3 * MODELS);
  private readonly inner = new Float64Array(3 * MODELS);
  private readonly position = new Float64Array(3);

  constructor(private readonly surroundings: Surroundings) {
    this.gravity = new GravityModels(surroundings);
  }

  /** Fills `step`, which ends at this state. False for the first state, which ends none. */
  measure(seconds: number, values: ArrayLike<number>, at: number, step: Step): boolean {
    const { state, before: spare } = this;
    step.index = this.count - 1;
    step.start = this.seconds;
    step.stop = this.seconds = seconds;
    for (let column = 0; column < 6; column++) {
      step.from[column] = state[column];
      state[column] = values[at + column];
    }
    if (this.surroundings.spin !== 0) this.makeInertial(seconds);
    for (let column = 0; column < 6; column++) step.to[column] = state[column];
    this.before = this.after;
    this.after = spare;
    this.gravity.accelerate(seconds, state, this.after);
    if (this.count++ === 0) return false;
    this.setBounds(step);
    if (step.unmodelled < Infinity) this.subtractGravity(step);
    return true;
  }

  private makeInertial(seconds: number): void {
    const { state } = this;
    const { spin } = this.surroundings;
    state[3] -= spin * state[1];
    state[4] += spin * state[0];
    const cos = Math.cos(spin * seconds);
    const sin = Math.sin(spin * seconds);
    turnAboutZ(state, 0, cos, -sin);
    turnAboutZ(state, 3, cos, -sin);
  }

  private setBounds(step: Step): void {
    const { from, to, duration } = step;
    const { gm, polarRadius } = this.surroundings.body;
    const radius = Math.min(lengthAt(from, 0), lengthAt(to, 0));
    const speed = Math.max(lengthAt(from, 3), lengthAt(to, 3), Math.sqrt(gm / radius));
    step.rate = speed / radius;
    const angle = step.rate * duration;
    const cube = angle * angle * angle;
    const pathError = (PATH_ERROR * cube * cube * gm) / (radius * radius);
    const canJudge = angle >= 0 && angle <= MAX_ANGLE && radius > polarRadius;
    step.unmodelled = canJudge ? this.gravity.unmodelled(radius) + pathError : Infinity;
  }

  private subtractGravity(step: Step): void {
    const { from, to, duration, velocityChanges, positionChanges } = step;
    const { before, after, inner } = this;
    for (let at = 0; at < 3 * MODELS; at++) {
      const axis = at % 3;
      velocityChanges[at] = to[axis + 3] - from[axis + 3] - END_WEIGHT * duration * (before[at] + after[at]);
      positionChanges[at] =
        to[axis] - from[axis] - duration * (from[axis + 3] + END_WEIGHT * duration * before[at]);
    }
    for (const share of INNER_SHARES) {
      this.placeOnPath(step, share);
      this.gravity.accelerate(step.start + share * duration, this.position, inner);
      for (let at = 0; at < 3 * MODELS; at++) {
        const change = INNER_WEIGHT * duration * inner[at];
        velocityChanges[at] -= change;
        positionChanges[at] -= change * duration * (1 - share);
      }
    }
  }

  /** Hermite's quintic, in the form that is the same from either end. */
  private placeOnPath({ from, to, duration }: Step, u: number): void {
    const v = 1 - u;
    for (let axis = 0; axis < 3; axis++) {
      const leaving =
        (1 + 3 * u + 6 * u * u) * from[axis] +
        u * duration * ((1 + 3 * u) * from[axis + 3] + 0.5 * u * duration * this.before[WITH_J2 + axis]);
      const arriving =
        (1 + 3 * v + 6 * v * v) * to[axis] -
        v * duration * ((1 + 3 * v) * to[axis + 3] - 0.5 * v * duration * this.after[WITH_J2 + axis]);
      this.position[axis] = v * v * v * leaving + u * u * u * arriving;
    }
  }
}
