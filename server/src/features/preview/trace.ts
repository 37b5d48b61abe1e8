import type { Interval, Trace } from './model';
import { Runs } from './runs';
import { FIRST, inOrder, LAST, Thinner, type Keep, type Point } from './thinning';

export type LineOf = (offset: number) => number;

const [PLACE, OFFSET, RUN, TIME, VALUE] = [0, 1, 2, 3, 4];
const KEEPS: Keep[] = [FIRST, LAST, { index: VALUE, sign: 1 }, { index: VALUE, sign: -1 }];

/** About one for each pixel of a chart's width. */
const MAX_BUCKETS = 1000;

/** One quantity against time. Within `zoom` it keeps as many points again, so that zooming in shows more. */
export class TraceBuilder {
  private readonly runs = new Runs();
  private readonly whole = new Thinner(KEEPS, MAX_BUCKETS);
  private readonly detail = new Thinner(KEEPS, MAX_BUCKETS);
  private point: Point = [-1, 0, 0, NaN, NaN];
  private previous: Point = [-1, 0, 0, NaN, NaN];

  /** `turn` is the period of a quantity that wraps round, such as an azimuth. */
  constructor(
    private readonly name: string,
    private readonly pen: number,
    private readonly zoom?: Interval,
    private readonly turn = Infinity,
  ) {}

  get isEmpty(): boolean {
    return this.whole.count === 0;
  }

  add(owner: object, offset: number, time: number, value: number): void {
    if (!Number.isFinite(value) || !Number.isFinite(time)) return this.runs.end();
    const { point: previous, previous: point, zoom } = this;
    this.point = point;
    this.previous = previous;
    if (Math.abs(value - previous[VALUE]) > this.turn / 2) this.runs.end();
    point[PLACE] = this.whole.count;
    point[OFFSET] = offset;
    point[RUN] = this.runs.next(owner, time);
    point[TIME] = time;
    point[VALUE] = value;
    this.whole.add(point);
    if (!zoom) return;
    // The neighbours on either side are kept too, so that the line leaves the chart as it should.
    if (time >= zoom[0] && previous[TIME] < zoom[0]) this.detail.add(previous);
    if (time >= zoom[0] && (time <= zoom[1] || previous[TIME] <= zoom[1])) this.detail.add(point);
  }

  finish(lineOf: LineOf): Trace {
    const points = inOrder([...this.whole.points(), ...this.detail.points()]);
    return {
      name: this.name,
      pen: this.pen,
      times: points.map((point) => point[TIME]),
      values: points.map((point) => point[VALUE]),
      lines: points.map((point) => lineOf(point[OFFSET])),
      runs: points.map((point) => point[RUN]),
      thinned: points.length < this.whole.count,
    };
  }
}
