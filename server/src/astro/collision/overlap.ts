/**
 * The relative state of two uncertain orbits, made linear about the likeliest way for them to touch. Hall makes
 * their centres coincide instead. That is the same unless the radius spans many sigmas, where it is far out in
 * the tail and gives wrong results.
 */
import { DERIVATIVE_COLUMNS, ELEMENT_COUNT, stateAndDerivatives } from './equinoctial';
import { peakOnSphere, type RelativePosition, type RelativeVelocity } from './sphere';
import { advance, type UncertainOrbit } from './uncertain-orbit';

/** Both objects have six independent unit errors. */
const ERRORS = 2 * ELEMENT_COUNT;
const MEAN = ERRORS;
const COLUMNS = ERRORS + 1;

const MAX_ROUNDS = 200;
/** An iteration that takes longer than this is swinging, and its later steps are shortened. */
const FULL_STEPS = 8;
const TOLERANCE = 1e-6;
/** Beyond this many sigmas the distance serves only to steer a search. */
const FAR = 1000;
const FAR_TOLERANCE = 1e-3;

function copyOf(orbit: UncertainOrbit): UncertainOrbit {
  return { ...orbit, elements: orbit.elements.slice(), spread: orbit.spread.slice() };
}

function three<Item>(itemAt: (index: number) => Item): [Item, Item, Item] {
  return [itemAt(0), itemAt(1), itemAt(2)];
}

/** Keeps its working arrays, since one probability asks for hundreds of times. */
export class Overlap {
  private readonly current: UncertainOrbit[];
  /**
   * A row for each component of the relative position and velocity: its change with each error, and then its
   * mean. Working on this square root of the covariance keeps the thin directions accurate.
   */
  private readonly rows = new Float64Array(6 * COLUMNS);
  /** The least errors that make the objects touch. */
  private readonly errors = new Float64Array(ERRORS);
  private readonly elements = new Float64Array(ELEMENT_COUNT);
  private readonly derivatives = new Float64Array(6 * DERIVATIVE_COLUMNS);
  private readonly variances = new Float64Array(3);
  /** In sigmas from touching; negative inside the sphere. If the search did not settle, the least that it met. */
  distance = Infinity;

  /** A search in time needs only the 3 components of the position, and then there is no `velocity`. */
  constructor(
    private readonly orbits: readonly [UncertainOrbit, UncertainOrbit],
    private readonly radius: number,
    private readonly components: 3 | 6,
  ) {
    this.current = orbits.map(copyOf);
  }

  /** Finds the overlap at `seconds` from the orbits' epoch. False if the search does not settle. */
  find(seconds: number): boolean {
    this.orbits.forEach((orbit, index) => advance(orbit, seconds, this.current[index]));
    this.errors.fill(0);
    this.distance = Infinity;
    for (let round = 0, previous = Infinity; round < MAX_ROUNDS; round++) {
      this.rows.fill(0);
      if (!this.addObject(0) || !this.addObject(1)) return false;
      this.turnToPrincipalAxes();
      const distance = this.moveTowardsOverlap(round < FULL_STEPS ? 1 : FULL_STEPS / (2 * round));
      if (!Number.isFinite(distance)) return false;
      if (
        Math.abs(distance - previous) <=
        (1 + Math.abs(distance)) * (distance > FAR ? FAR_TOLERANCE : TOLERANCE)
      ) {
        this.distance = distance;
        return true;
      }
      this.distance = Math.min(this.distance, distance);
      previous = distance;
    }
    return false;
  }

  position(order = this.thinnestFirst()): RelativePosition {
    return {
      mean: three((axis) => this.rows[order[axis] * COLUMNS + MEAN]),
      sigmas: three((axis) => Math.sqrt(this.variances[order[axis]])),
    };
  }

  velocity(): RelativeVelocity {
    const order = this.thinnestFirst();
    const gradient = three((row) =>
      three((axis) => this.product(3 + order[row], order[axis]) / this.variances[order[axis]]),
    );
    const explained = (row: number, column: number): number =>
      order.reduce(
        (sum, at, axis) => sum + gradient[row][axis] * gradient[column][axis] * this.variances[at],
        0,
      );
    return {
      mean: three((axis) => this.rows[(3 + order[axis]) * COLUMNS + MEAN]),
      gradient,
      covariance: three((row) =>
        three((column) => this.product(3 + order[row], 3 + order[column]) - explained(row, column)),
      ),
    };
  }

  private thinnestFirst(): number[] {
    const { variances } = this;
    const [less, more] = variances[0] <= variances[1] ? [0, 1] : [1, 0];
    if (variances[2] < variances[less]) return [2, less, more];
    return variances[2] < variances[more] ? [less, 2, more] : [less, more, 2];
  }

  /** The covariance of two components. */
  private product(one: number, other: number): number {
    const { rows } = this;
    let sum = 0;
    for (let error = 0; error < ERRORS; error++)
      sum += rows[one * COLUMNS + error] * rows[other * COLUMNS + error];
    return sum;
  }

  /** Adds one object's part, made linear about its present errors. False if they leave it no ellipse. */
  private addObject(index: number): boolean {
    const { rows, errors, elements, derivatives } = this;
    const orbit = this.current[index];
    const { spread } = orbit;
    const first = index * ELEMENT_COUNT;
    const sign = index === 0 ? -1 : 1;
    for (let element = 0; element < ELEMENT_COUNT; element++) {
      let value = orbit.elements[element];
      for (let error = 0; error < ELEMENT_COUNT; error++)
        value += spread[element * ELEMENT_COUNT + error] * errors[first + error];
      elements[element] = value;
    }
    if (!stateAndDerivatives(orbit, elements, derivatives)) return false;
    for (let row = 0; row < this.components; row++) {
      let mean = derivatives[row * DERIVATIVE_COLUMNS + ELEMENT_COUNT];
      for (let error = 0; error < ELEMENT_COUNT; error++) {
        let change = 0;
        for (let element = 0; element < ELEMENT_COUNT; element++)
          change += derivatives[row * DERIVATIVE_COLUMNS + element] * spread[element * ELEMENT_COUNT + error];
        rows[row * COLUMNS + first + error] = sign * change;
        mean -= change * errors[first + error];
      }
      rows[row * COLUMNS + MEAN] += sign * mean;
    }
    return true;
  }

  /** Jacobi's rotations, until the components of the position are uncorrelated. */
  private turnToPrincipalAxes(): void {
    const { variances } = this;
    for (let axis = 0; axis < 3; axis++) variances[axis] = this.product(axis, axis);
    for (let turn = 0, idle = 0; idle < 3 && turn < 60; turn++) {
      const one = turn % 3;
      const other = (turn + 1) % 3;
      const shared = this.product(one, other);
      idle++;
      if (!(shared * shared > 1e-20 * variances[one] * variances[other])) continue;
      const cotangent = (variances[other] - variances[one]) / (2 * shared);
      const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
      const cos = 1 / Math.sqrt(1 + tangent * tangent);
      this.rotate(one, other, cos, cos * tangent);
      if (this.components === 6) this.rotate(3 + one, 3 + other, cos, cos * tangent);
      variances[one] = this.product(one, one);
      variances[other] = this.product(other, other);
      idle = 1;
    }
  }

  private rotate(one: number, other: number, cos: number, sin: number): void {
    const { rows } = this;
    for (let column = 0; column < COLUMNS; column++) {
      const a = rows[one * COLUMNS + column];
      const b = rows[other * COLUMNS + column];
      rows[one * COLUMNS + column] = cos * a - sin * b;
      rows[other * COLUMNS + column] = sin * a + cos * b;
    }
  }

  /** Goes that share of the way to the least errors that make the objects touch, and gives the distance. */
  private moveTowardsOverlap(share: number): number {
    const { rows, errors, variances } = this;
    const order = this.thinnestFirst();
    const position = this.position(order);
    const { point, distance } = peakOnSphere(position, this.radius);
    for (let error = 0; error < ERRORS; error++) errors[error] *= 1 - share;
    if (distance < 0) return distance;
    for (let axis = 0; axis < 3; axis++) {
      const weight = (share * (point[axis] - position.mean[axis])) / variances[order[axis]];
      for (let error = 0; error < ERRORS; error++)
        errors[error] += weight * rows[order[axis] * COLUMNS + error];
    }
    return distance;
  }
}
