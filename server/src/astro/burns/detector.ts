/** Finds the burns in a run of states, as they stream. */
import { add, dot, norm, type Vector } from '../vector';
import { MODELS, type Surroundings } from './gravity';
import { Step, StepMeter } from './steps';

export interface Sample {
  /** Its place among the states that were pushed, from 0. */
  index: number;
  seconds: number;
}

export interface Burn {
  /** The last state before the burn, and the first after it. Thrust acts only between these two. */
  first: Sample;
  last: Sample;
  /** The middle of the burn, weighted by its thrust. */
  seconds: number;
  /** In km/s: radial, transverse and normal, summed on the axes of each moment. */
  deltaV: Vector;
  size: number;
}

/** A burn with at least this acceleration and this size is found in any step that could be judged. */
export interface Sensitivity {
  /** km/s**2 */
  acceleration: number;
  /** km/s */
  deltaV: number;
}

export interface BurnSearch {
  /** Undefined if no step could be judged. */
  smallestVisible: Sensitivity | undefined;
  /** Steps of more than a radian of the orbit, backwards in time, or inside the body. */
  unjudgedSteps: number;
}

export interface BurnOptions extends Surroundings {
  /** The last printed place of a velocity, in km/s. */
  resolution: number;
}

/** So many steps are held back at the start, to choose the model before any is judged. */
const FIRST_STEPS = 32;
/** So many steps of a coast are kept, since a weak burn may have begun before it is noticed. */
const RECENT_STEPS = 64;
/**
 * Velocities that disagree with the positions, as SGP4's do on a long ellipse, are themselves in doubt: by this many
 * times the disagreement in km, times the orbit's rate.
 */
const STRAY_FACTOR = 8;
/** Where the model falls short, as near the Moon, a burn must exceed the usual shortfall this many times. */
const BACKGROUND_FACTOR = 6;
/** The weight of one step in a running mean. */
const STEP_WEIGHT = 1 / 8;
/** Thrust comes and goes at once, while a natural force takes more than two steps to change by this factor. */
const SUDDEN_FACTOR = 1.8;
/** A burn goes on through steps that push the same way by this share of its mean acceleration. */
const STEADY_SHARE = 1 / 2;
/** The step beside a burn holds part of it, if it pushes the same way by this share of its limit. */
const EDGE_SHARE = 1 / 4;
/** Where the model falls short, a burn ends when its acceleration falls to this share of its mean. */
const CUT_OFF_SHARE = 1 / 10;

/** A burn that has not yet ended. */
interface Run extends Omit<Burn, 'seconds' | 'size'> {
  /** The sums of the steps' sizes, and of each size times its time. */
  effort: number;
  moment: number;
  /** The largest limit among its steps. */
  limit: number;
}

function isTimed(step: Step): boolean {
  return step.unmodelled < Infinity && step.duration > 0;
}

/** A burn is a run of steps whose change of velocity gravity does not explain, and which begins suddenly. */
export class BurnDetector {
  private readonly meter: StepMeter;
  private held: Step[] | undefined = [];
  private spare: Step | undefined;
  /** The unbroken coast that leads up to the present step. */
  private recent: Step[] = [];
  /** For each model, all that it has left unexplained. The least one is used. */
  private readonly misfits = new Float64Array(MODELS);
  private model = 0;
  /** The running mean of the acceleration beyond what is allowed for. */
  private background = 0;
  /** The running mean of the doubt, as an acceleration. It bridges the steps where the doubt happens to vanish. */
  private usualDoubt = 0;
  /** The unexplained acceleration in the last coast before `recent`. Infinity when it is not known. */
  private coasting = 0;
  private run: Run | undefined;
  private readonly worst: Sensitivity = { acceleration: 0, deltaV: 0 };
  private unjudgedSteps = 0;

  constructor(
    private readonly options: BurnOptions,
    private readonly onBurn: (burn: Burn) => void,
  ) {
    this.meter = new StepMeter(options);
  }

  /** Six numbers from `at` on, in km and km/s. A repeated time with another velocity is an impulse. */
  push(seconds: number, values: ArrayLike<number>, at = 0): void {
    const step = this.spare ?? new Step();
    this.spare = undefined;
    if (!this.meter.measure(seconds, values, at, step)) return;
    this.weighModels(step);
    if (!this.held) this.judge(step);
    else if (this.held.push(step) === FIRST_STEPS) this.release(this.held);
  }

  finish(): BurnSearch {
    if (this.held) this.release(this.held);
    this.endRun();
    const smallestVisible = this.worst.deltaV > 0 ? this.worst : undefined;
    return { smallestVisible, unjudgedSteps: this.unjudgedSteps };
  }

  private weighModels(step: Step): void {
    if (step.unmodelled === Infinity) return;
    const { misfits } = this;
    for (let model = 0; model < MODELS; model++) misfits[model] += step.size(model);
    for (let model = 0; model < MODELS; model++) if (misfits[model] < misfits[this.model]) this.model = model;
  }

  /** The force in the first step is taken for natural, unless it soon stops suddenly. */
  private release(held: Step[]): void {
    this.held = undefined;
    const timed = held.filter(isTimed);
    this.usualDoubt = timed.reduce((sum, step) => sum + this.doubt(step) / step.duration / timed.length, 0);
    const afterStop = timed.slice(1).find((step, at) => {
      const earlier = this.acceleration(timed[Math.max(0, at - 1)]);
      return (
        this.shortfall(step) === 0 && earlier > SUDDEN_FACTOR * (this.acceleration(step) + this.usualDoubt)
      );
    });
    const usual = afterStop ?? timed.at(0);
    if (usual) [this.background, this.coasting] = [this.shortfall(usual), this.acceleration(usual)];
    for (const step of held) this.judge(step);
  }

  private acceleration(step: Step): number {
    return step.size(this.model) / step.duration;
  }

  private doubt(step: Step): number {
    return STRAY_FACTOR * step.stray(this.model) * step.rate;
  }

  /** The change of velocity that rounding and the usual forces explain. */
  private allowance(step: Step): number {
    return step.unmodelled * step.duration + 2 * this.options.resolution;
  }

  private limitOf(step: Step): number {
    const doubt = Math.max(this.doubt(step), this.usualDoubt * step.duration);
    return this.allowance(step) + doubt + BACKGROUND_FACTOR * this.background * step.duration;
  }

  private shortfall(step: Step): number {
    return Math.max(0, step.size(this.model) - this.allowance(step)) / step.duration;
  }

  private judge(step: Step): void {
    if (step.unmodelled === Infinity) {
      this.unjudgedSteps++;
      this.recent = [];
      this.coasting = Infinity;
      this.spare = step;
      return this.endRun();
    }
    const limit = this.limitOf(step);
    const isOver = step.size(this.model) > limit;
    const isThrust = this.run ? this.continueRun(this.run, step, isOver) : isOver && this.startRun(step);
    if (!isThrust && step.duration > 0) this.noteCoast(step, limit);
  }

  private noteCoast(step: Step, limit: number): void {
    const { worst, recent } = this;
    const size = step.size(this.model);
    // The force that is left out may act against a burn.
    const visible = Math.max(limit, SUDDEN_FACTOR * size) + Math.max(limit, size);
    worst.deltaV = Math.max(worst.deltaV, visible);
    worst.acceleration = Math.max(worst.acceleration, visible / step.duration);
    this.background += STEP_WEIGHT * (this.shortfall(step) - this.background);
    this.usualDoubt += STEP_WEIGHT * (this.doubt(step) / step.duration - this.usualDoubt);
    if (recent.push(step) <= RECENT_STEPS) return;
    this.coasting = this.acceleration(recent[0]);
    this.spare = recent.shift();
  }

  /** The step's change of velocity in the direction of the burn. */
  private along({ deltaV }: Run, step: Step): number {
    return dot(step.impulse(this.model).deltaV, deltaV) / norm(deltaV);
  }

  /** What the burn's mean acceleration would add in this step. */
  private expected({ first, last, effort }: Run, step: Step): number {
    return (effort * step.duration) / (last.seconds - first.seconds);
  }

  private isSteady(run: Run, step: Step): boolean {
    return this.along(run, step) > STEADY_SHARE * this.expected(run, step);
  }

  private isEdge(run: Run, step: Step): boolean {
    return this.along(run, step) > EDGE_SHARE * this.limitOf(step);
  }

  /** False if the force grew too gently to be thrust. */
  private startRun(step: Step): boolean {
    const first = { index: step.index, seconds: step.start };
    const run: Run = { first, last: first, deltaV: [0, 0, 0], effort: 0, moment: 0, limit: 0 };
    this.extend(run, step);
    const steps = [...this.recent, step];
    let onset = this.recent.length;
    while (onset > 0 && this.isSteady(run, steps[onset - 1])) this.extend(run, steps[--onset]);
    const accelerations = (from: number, to: number): number[] =>
      steps.slice(Math.max(0, from), to).map((each) => this.acceleration(each));
    const before = onset > 0 ? Math.min(...accelerations(onset - 2, onset)) : this.coasting;
    if (Math.max(...accelerations(onset, onset + 2)) <= SUDDEN_FACTOR * before) return false;
    if (onset > 0 && this.isEdge(run, steps[onset - 1])) this.extend(run, steps[onset - 1]);
    this.run = run;
    this.coasting = before;
    this.recent = [];
    return true;
  }

  /** False if the step is no part of the burn. */
  private continueRun(run: Run, step: Step, isOver: boolean): boolean {
    const isCutOff =
      this.coasting > step.unmodelled && step.size(this.model) < CUT_OFF_SHARE * this.expected(run, step);
    const goesOn = (isOver && !isCutOff) || this.isSteady(run, step);
    const isPart = goesOn || this.isEdge(run, step);
    if (isPart) this.extend(run, step);
    if (!goesOn) this.endRun();
    return isPart;
  }

  private extend(run: Run, step: Step): void {
    const { deltaV, seconds } = step.impulse(this.model);
    const size = step.size(this.model);
    if (step.index < run.first.index) run.first = { index: step.index, seconds: step.start };
    else run.last = { index: step.index + 1, seconds: step.stop };
    run.deltaV = add(run.deltaV, deltaV);
    run.effort += size;
    run.moment += size * seconds;
    run.limit = Math.max(run.limit, this.limitOf(step));
  }

  private endRun(): void {
    const { run } = this;
    this.run = undefined;
    if (!run) return;
    const { first, last, deltaV, effort, moment, limit } = run;
    const size = norm(deltaV);
    // One wrong state makes two changes that cancel.
    if (size > limit && size > effort / 2)
      this.onBurn({ first, last, seconds: moment / effort, deltaV, size });
  }
}
