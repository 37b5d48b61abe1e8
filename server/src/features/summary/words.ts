/** Quantities in the units that people say them in. */
import { bodyAt } from '../../astro/bodies';
import { duration, figure } from '../../values/figures';
import type { Orbit, Steps } from './model';

const KM_PER_AU = 149597870.7;

export function probability(value: number): string {
  return value === 0 ? '0' : value.toExponential(3);
}

export function steps({ usual, least, most }: Steps): string {
  const [shortest, longest] = [duration(least), duration(most)];
  return shortest === longest ? shortest : `${duration(usual)} (${shortest} to ${longest})`;
}

/** A height, but round the Sun a distance from its centre. */
export function apsis({ body }: Orbit, height: number): string {
  const sun = bodyAt('SUN')!;
  return body === sun.name
    ? `${figure((height + sun.equatorialRadius) / KM_PER_AU)} au`
    : `${height.toFixed(1)} km`;
}

export function apsisNames({ body }: Orbit): [string, string] {
  if (body === 'the Earth') return ['Perigee height', 'Apogee height'];
  return body === 'the Sun' ? ['Perihelion', 'Aphelion'] : ['Pericentre height', 'Apocentre height'];
}

/** Without the characters that would steer a terminal or break a line. */
export function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd');
}
