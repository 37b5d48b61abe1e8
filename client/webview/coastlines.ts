/** Natural Earth's land at 1:110 million, which is in the public domain. */
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import land from 'world-atlas/land-110m.json';

/** Longitudes made to run on across the date line, so that a line is never drawn back across the map. */
export function unwrapped(longitude: number, previous: number): number {
  return longitude + 360 * Math.round((previous - longitude) / 360);
}

/** A ring that goes round the pole is closed by way of it. */
function ringPath(ring: number[][]): string {
  let x = ring[0][0];
  const points = ring.map(
    ([longitude, latitude]) => `${(x = unwrapped(longitude, x)).toFixed(2)} ${(-latitude).toFixed(2)}`,
  );
  return `M${points.join('L')}${Math.abs(x - ring[0][0]) > 180 ? `V90H${ring[0][0]}` : ''}Z`;
}

let path: string | undefined;

/** An SVG path in degrees: x is the longitude, and y the latitude to the south. It reaches beyond ±180. */
export function landPath(): string {
  const topology = land as unknown as Topology<{ land: GeometryCollection }>;
  return (path ??= feature(topology, topology.objects.land)
    .features.flatMap(({ geometry }) => (geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : []))
    .map(ringPath)
    .join(''));
}
