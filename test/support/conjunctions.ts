/** The numbers of a CDM in KVN, for tests of the maths that should not depend on the reader. */
import type { Conjunction, TrackedObject } from '../../server/src/astro/collision/assessment';
import { stateAt } from '../../server/src/astro/vector';
import { rowKeywords } from '../../server/src/standards/cdm/covariance';

export const EARTH_GM = 398600.4418;
export const EARTH_SPIN = 7.292115e-5;

function objectIn(text: string): TrackedObject {
  const valueOf = (name: string) => Number(new RegExp(`^ *${name} *= *([^\\s[]+)`, 'm').exec(text)?.[1]);
  return {
    state: stateAt(['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map(valueOf)),
    covariance: [1, 2, 3, 4, 5, 6].flatMap((row) => rowKeywords(row)).map(valueOf),
  };
}

export function conjunctionIn(text: string, radius: number): Conjunction {
  const [, first, second] = text.split(/^ *OBJECT *=/m);
  const spin = /^ *REF_FRAME *= *ITRF/m.test(text) ? EARTH_SPIN : 0;
  return { objects: [objectIn(first), objectIn(second)], radius, gm: EARTH_GM, spin };
}
