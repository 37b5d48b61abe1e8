/** Computed numbers, worded for a reader. */

/** To so many significant digits, but never rounding the whole part. */
export function figure(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(digits)).toExponential();
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function duration(seconds: number): string {
  if (seconds < 120) return `${figure(seconds)} s`;
  if (seconds < 3 * 3600) return `${figure(seconds / 60)} min`;
  return seconds < 2 * 86400 ? `${figure(seconds / 3600)} h` : `${figure(seconds / 86400)} d`;
}
