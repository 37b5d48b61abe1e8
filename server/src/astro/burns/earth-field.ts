/** The Earth's gravity to degree and order 4, beyond the point mass and J2. */

/** Of EGM96 (NASA and NIMA), in km**3/s**2 and km. */
const GM = 398600.4415;
const RADIUS = 6378.1363;
const DEGREE = 4;

/** Degree, order, and the normalised C and S in millionths. */
const EGM96 = [
  [2, 2, 2.439144, -1.400167],
  [3, 0, 0.957254, 0],
  [3, 1, 2.029989, 0.248513],
  [3, 2, 0.904628, -0.619026],
  [3, 3, 0.721073, 1.414356],
  [4, 0, 0.539874, 0],
  [4, 1, -0.536322, -0.47344],
  [4, 2, 0.350694, 0.662672],
  [4, 3, 0.990772, -0.200928],
  [4, 4, -0.188561, 0.308853],
] as const;

/** The harmonics go one degree further than the field. */
const SIDE = DEGREE + 2;

function factorial(n: number): number {
  return n > 1 ? n * factorial(n - 1) : 1;
}

/** By Cunningham's recursion for the solid harmonics. */
export class EarthField {
  private readonly terms = EGM96.map(([n, m, c, s]) => {
    const norm = Math.sqrt(((m === 0 ? 1 : 2) * (2 * n + 1) * factorial(n - m)) / factorial(n + m));
    const factor = (1e-6 * norm * GM) / RADIUS ** 2;
    return { n, m, c: c * factor, s: s * factor };
  });
  private readonly cosines = new Float64Array(SIDE * SIDE);
  private readonly sines = new Float64Array(SIDE * SIDE);

  /** Replaces a position on the Earth's own axes, in km, with the acceleration there, in km/s**2. */
  accelerate(vector: Float64Array): void {
    this.fillHarmonics(vector[0], vector[1], vector[2]);
    const { cosines: v, sines: w } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (const { n, m, c, s } of this.terms) {
      const at = (n + 1) * SIDE + m;
      const share = m === 0 ? 1 : 0.5;
      x -= share * (c * v[at + 1] + s * w[at + 1]);
      y -= share * (c * w[at + 1] - s * v[at + 1]);
      z -= (n - m + 1) * (c * v[at] + s * w[at]);
      if (m === 0) continue;
      const lower = 0.5 * (n - m + 2) * (n - m + 1);
      x += lower * (c * v[at - 1] + s * w[at - 1]);
      y -= lower * (c * w[at - 1] - s * v[at - 1]);
    }
    vector[0] = x;
    vector[1] = y;
    vector[2] = z;
  }

  private fillHarmonics(x: number, y: number, z: number): void {
    const { cosines: v, sines: w } = this;
    const k = RADIUS / (x * x + y * y + z * z);
    v[0] = Math.sqrt(RADIUS * k);
    for (let m = 0; m < SIDE; m++) {
      let at = m * SIDE + m;
      if (m > 0) {
        v[at] = (2 * m - 1) * k * (x * v[at - SIDE - 1] - y * w[at - SIDE - 1]);
        w[at] = (2 * m - 1) * k * (x * w[at - SIDE - 1] + y * v[at - SIDE - 1]);
      }
      for (let n = m + 1; n < SIDE; n++) {
        at += SIDE;
        const share = k / (n - m);
        v[at] = share * (2 * n - 1) * z * v[at - SIDE];
        w[at] = share * (2 * n - 1) * z * w[at - SIDE];
        if (n < m + 2) continue;
        v[at] -= share * (n + m - 1) * RADIUS * v[at - 2 * SIDE];
        w[at] -= share * (n + m - 1) * RADIUS * w[at - 2 * SIDE];
      }
    }
  }
}
