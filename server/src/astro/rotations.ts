/** Attitudes as quaternions, in the sense of CCSDS 504.0-B-2, annex F: Q1, Q2, Q3 and then the scalar part. */
export type Quaternion = readonly [number, number, number, number];

function product([ax, ay, az, a]: Quaternion, [bx, by, bz, b]: Quaternion): Quaternion {
  return [
    a * bx + ax * b + ay * bz - az * by,
    a * by + ay * b + az * bx - ax * bz,
    a * bz + az * b + ax * by - ay * bx,
    a * b - ax * bx - ay * by - az * bz,
  ];
}

/** Successive turns, in radians, each about an axis (0 for X) of the frame as the turns before have left it. */
export function fromEulerAngles(axes: readonly number[], angles: readonly number[]): Quaternion {
  const turns = axes.map((axis, at): Quaternion => {
    const part = (index: number): number => (index === axis ? Math.sin(angles[at] / 2) : 0);
    return [part(0), part(1), part(2), Math.cos(angles[at] / 2)];
  });
  return turns.reduce(product);
}

/** `entry` is of the matrix that takes coordinates from the first frame to the second. The scalar part is not negative. */
export function fromDirectionCosines(entry: (row: number, column: number) => number): Quaternion {
  const trace = entry(0, 0) + entry(1, 1) + entry(2, 2);
  const skew = (axis: number): number =>
    entry((axis + 1) % 3, (axis + 2) % 3) - entry((axis + 2) % 3, (axis + 1) % 3);
  // Each row is the quaternion times one of its components. The largest component gives the most exact.
  const rows = [0, 1, 2].map((axis) => [
    ...[0, 1, 2].map((other) => entry(axis, other) + entry(other, axis) + (other === axis ? 1 - trace : 0)),
    skew(axis),
  ]);
  rows.push([skew(0), skew(1), skew(2), 1 + trace]);
  const best = rows[rows.reduce((most, row, at) => (row[at] > rows[most][most] ? at : most), 0)];
  const length = Math.hypot(...best) * (best[3] < 0 ? -1 : 1);
  return [best[0] / length, best[1] / length, best[2] / length, best[3] / length];
}
