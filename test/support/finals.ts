/** Ten days of an IERS finals2000A file about 2026-03-14, with the pole at rest and this UT1 - UTC. */
export function finalsWith(ut1MinusUtc: number) {
  const line = (day) =>
    `${' '.repeat(7)}${day}.00 I  0.000000 0.000000  0.000000 0.000000  I${ut1MinusUtc.toFixed(7).padStart(10)}`;
  return Array.from({ length: 10 }, (_, at) => `${line(61_108 + at)}\n`).join('');
}
