import type { Vector } from '../../astro/vector';
import type { Clock, Path } from './model';
import { Runs } from './runs';
import { FIRST, inOrder, Thinner, type Point } from './thinning';
import type { LineOf } from './trace';

const [PLACE, OFFSET, RUN, TIME, X, Y, Z, TRAVELLED, KINK] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const MAX_BUCKETS = 6000;

/** A straight line stands for an arc of at most this many radii; a longer one would cut the corner. */
const LONGEST_CHORD = 0.6;

function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

function blankPoint(): Point {
  return [-1, 0, -1, 0.5, 0, 0, 0, 0, 0];
}

/** A trajectory. Of each stretch it keeps the first point, and the one furthest out of line with its neighbours. */
export class PathBuilder {
  private readonly runs = new Runs();
  private readonly thinner = new Thinner([FIRST, { index: KINK, sign: 1 }], MAX_BUCKETS);
  /** A point is judged, and passed on, when the one after it is known. */
  private before = blankPoint();
  private held = blankPoint();
  private spare = blankPoint();
  private marked = { place: 0, label: 'First state' };

  constructor(
    private readonly name: string,
    private readonly pen: number,
    private readonly clock: Clock,
  ) {}

  get isEmpty(): boolean {
    return this.held[PLACE] < 0;
  }

  add(owner: object, offset: number, time: number, position: Vector): void {
    const { before, held, spare: point } = this;
    if (!Number.isFinite(length(position[0], position[1], position[2]))) return this.runs.end();
    point[PLACE] = held[PLACE] + 1;
    point[OFFSET] = offset;
    point[RUN] = this.runs.next(owner, time);
    point[TIME] = time;
    point[X] = position[0];
    point[Y] = position[1];
    point[Z] = position[2];
    point[TRAVELLED] = held[TRAVELLED] + length(point[X] - held[X], point[Y] - held[Y], point[Z] - held[Z]);
    point[KINK] = 0;
    if (before[RUN] === point[RUN]) {
      const bend = (axis: number): number => before[axis] - 2 * held[axis] + point[axis];
      held[KINK] = length(bend(X), bend(Y), bend(Z));
    }
    if (!this.isEmpty) this.thinner.add(held);
    this.before = held;
    this.held = point;
    this.spare = before;
  }

  /** Marks the point last added, instead of the first. */
  mark(label: string): void {
    this.marked = { place: this.held[PLACE], label };
  }

  finish(lineOf: LineOf): Path {
    const points = inOrder([...this.thinner.points(), this.held]);
    let run = 0;
    return {
      name: this.name,
      pen: this.pen,
      clock: this.clock,
      times: points.map((point) => point[TIME]),
      positions: points.flatMap((point) => point.slice(X, Z + 1)),
      lines: points.map((point) => lineOf(point[OFFSET])),
      runs: points.map((point, at) => (at > 0 && canJoin(points[at - 1], point) ? run : ++run)),
      thinned: points.length <= this.held[PLACE],
      marked: {
        index: points.findLastIndex((point) => point[PLACE] <= Math.max(0, this.marked.place)),
        label: this.marked.label,
      },
    };
  }
}

function canJoin(a: Point, b: Point): boolean {
  const radius = Math.max(length(a[X], a[Y], a[Z]), length(b[X], b[Y], b[Z]));
  return a[RUN] === b[RUN] && b[TRAVELLED] - a[TRAVELLED] <= LONGEST_CHORD * radius;
}
