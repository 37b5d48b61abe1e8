/** The central bodies that we know. GM is that of JPL's DE440, rounded, but for the Earth's, which is WGS 84's. */
import { valueKey } from '../standards/registries';

export interface Body {
  /** To stand in a sentence: "the Earth", "Mars". */
  name: string;
  /** km**3/s**2 */
  gm: number;
  /** km */
  equatorialRadius: number;
  polarRadius: number;
  /** About the z axis of its fixed frames, in rad/s; only where we accept such frames. */
  spin?: number;
  /** Only where the z axis of the usual frames is close to the pole. */
  j2?: number;
}

type Row = [name: string, gm: number, equatorialRadius: number, polarRadius: number, more?: Partial<Body>];

const ROWS: Readonly<Record<string, Row>> = {
  SUN: ['the Sun', 1.32712440041e11, 695700, 695700],
  MERCURY: ['Mercury', 22031.86855, 2440.53, 2438.26],
  VENUS: ['Venus', 324858.592, 6051.8, 6051.8],
  EARTH: ['the Earth', 398600.4418, 6378.137, 6356.752, { spin: 7.292115e-5, j2: 1.08263e-3 }],
  MOON: ['the Moon', 4902.800118, 1737.4, 1737.4, { spin: 2.6617e-6 }],
  MARS: ['Mars', 42828.37362, 3396.19, 3376.2, { spin: 7.088218e-5 }],
  JUPITER: ['Jupiter', 126686531.9, 71492, 66854],
  SATURN: ['Saturn', 37931206.2, 60268, 54364],
  URANUS: ['Uranus', 5793951.3, 25559, 24973],
  NEPTUNE: ['Neptune', 6835100, 24764, 24341],
  PLUTO: ['Pluto', 869.96, 1188.3, 1188.3],
};

const BODIES: ReadonlyMap<string, Body> = new Map(
  Object.entries(ROWS).map(([key, [name, gm, equatorialRadius, polarRadius, more]]) => [
    key,
    { name, gm, equatorialRadius, polarRadius, ...more },
  ]),
);

/** These planets have no moon heavy enough to move the barycentre by a metre. */
const AT_BARYCENTRE = /^(MERCURY|VENUS|MARS)_BARYCENTER$/;

export function isBarycentre(centre: string): boolean {
  return /[ _]BARYCENTER$/i.test(centre);
}

/** The body at the origin that CENTER_NAME or ORBIT_CENTER names. */
export function bodyAt(centre: string | undefined): Body | undefined {
  return BODIES.get(valueKey(centre ?? '').replace(AT_BARYCENTRE, '$1'));
}
