interface Eigenpair {
  value: number;
  vector: number[];
}

const MAX_SWEEPS = 40;

/** Of a symmetric matrix given row by row, by Jacobi's rotations; the least comes first. */
export function eigenpairs(matrix: ArrayLike<number>, size: number): Eigenpair[] {
  const a = Float64Array.from(matrix);
  const vectors = a.map((_, at) => (at % (size + 1) === 0 ? 1 : 0));
  const rotate = (target: Float64Array, p: number, q: number, stride: number, cos: number, sin: number) => {
    for (let k = 0; k < size; k++, p += stride, q += stride) {
      const first = target[p];
      target[p] = cos * first - sin * target[q];
      target[q] = sin * first + cos * target[q];
    }
  };
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const [pp, pq, qq] = [a[p * size + p], a[p * size + q], a[q * size + q]];
        if (!(Math.abs(pq) > 1e-16 * Math.sqrt(Math.abs(pp * qq)))) continue;
        const angle = Math.atan((2 * pq) / (qq - pp)) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        rotate(a, p, q, size, cos, sin);
        rotate(a, p * size, q * size, 1, cos, sin);
        rotate(vectors, p * size, q * size, 1, cos, sin);
        a[p * size + q] = a[q * size + p] = 0;
        rotated = true;
      }
    }
  }
  return Array.from({ length: size }, (_, k) => ({
    value: a[k * size + k],
    vector: Array.from(vectors.subarray(k * size, (k + 1) * size)),
  })).sort((one, other) => one.value - other.value);
}
