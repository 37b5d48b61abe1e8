/** Keeps a bounded number of the points of a stream, among them every spike that a plot could show. */

/** A point is a few numbers. The first is its place in the stream. */
export type Point = number[];

/** Which point of a bucket to keep: the one with the least or the greatest number at `index`. */
export interface Keep {
  index: number;
  sign: 1 | -1;
}

export const FIRST: Keep = { index: 0, sign: -1 };
export const LAST: Keep = { index: 0, sign: 1 };

function copy(from: Point, to: Point): void {
  for (let at = 0; at < from.length; at++) to[at] = from[at];
}

/** Cuts the stream into buckets of equal count, and merges them in pairs whenever there are too many. */
export class Thinner {
  count = 0;
  /** In each bucket, a point for each of `keeps`. */
  private buckets: Point[][] = [];
  private bucketSize = 1;

  /** `maxBuckets` is even. */
  constructor(
    private readonly keeps: readonly Keep[],
    private readonly maxBuckets: number,
  ) {}

  /** The point is copied, so the caller can use it again. */
  add(point: Point): void {
    if (this.count === this.maxBuckets * this.bucketSize) this.halve();
    if (this.count++ % this.bucketSize === 0) this.buckets.push(this.keeps.map(() => point.slice()));
    else this.offer(point, this.buckets[this.buckets.length - 1]);
  }

  /** In order, each once. */
  points(): Point[] {
    return inOrder(this.buckets.flat());
  }

  private offer(point: Point, bucket: Point[]): void {
    for (let at = 0; at < bucket.length; at++) {
      const { index, sign } = this.keeps[at];
      if (sign * point[index] > sign * bucket[at][index]) copy(point, bucket[at]);
    }
  }

  private halve(): void {
    const { buckets } = this;
    for (let at = 0; at < buckets.length; at += 2) {
      for (const point of buckets[at + 1]) this.offer(point, buckets[at]);
    }
    this.buckets = buckets.filter((_, at) => at % 2 === 0);
    this.bucketSize *= 2;
  }
}

export function inOrder(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0]);
  return sorted.filter((point, at) => at === 0 || point[0] !== sorted[at - 1][0]);
}
