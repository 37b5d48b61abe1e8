/** Made-up CDMs in KVN, whose stated figures agree with their states. */
import { assessConjunction } from '../../server/src/astro/collision/assessment';
import { DEGREE } from '../../server/src/astro/elements';
import { rowKeywords } from '../../server/src/standards/cdm/covariance';
import { crossing, EARTH_GM, type Crossing } from './conjunctions';

export type MadeUpObject = [designator: string, name: string, maneuverable: string];

export interface MadeUpCdm extends Partial<Pick<Crossing, 'orbitRadius' | 'angle' | 'sigmas' | 'radius'>> {
  id: string;
  created: string;
  tca: string;
  objects?: [MadeUpObject, MadeUpObject];
  /** Radially, and across the relative velocity in the horizontal, in metres. */
  miss?: [radial: number, across: number];
  /** The second object is written first. */
  isSwapped?: boolean;
  /** Leave out the comment that gives it. */
  hidesRadius?: boolean;
}

/** In m/s, of the second object. With equal periods the two would meet again half an orbit later. */
const FASTER = 20;

const COVARIANCE_KEYWORDS = [1, 2, 3, 4, 5, 6].flatMap((row) => rowKeywords(row));
const COVARIANCE_UNITS = ['m**2', 'm**2/s', 'm**2/s**2'];

function line(keyword: string, value: string, unit?: string) {
  return `${keyword.padEnd(28)} = ${unit ? `${value.padEnd(13)} [${unit}]` : value}`;
}

function scientific(value: number, decimals: number) {
  return value
    .toExponential(decimals)
    .replace(/e([+-])(\d+)/, (_, sign, power) => `E${sign}${power.padStart(2, '0')}`);
}

function objectLines([designator, name, maneuverable]: MadeUpObject, { state, covariance }, at: number) {
  return [
    '',
    line('OBJECT', `OBJECT${at + 1}`),
    line('OBJECT_DESIGNATOR', designator),
    line('CATALOG_NAME', 'SATCAT'),
    line('OBJECT_NAME', name),
    line('INTERNATIONAL_DESIGNATOR', `2024-9${designator.slice(-2)}A`),
    line('EPHEMERIS_NAME', 'NONE'),
    line('COVARIANCE_METHOD', 'CALCULATED'),
    line('MANEUVERABLE', maneuverable),
    line('REF_FRAME', 'EME2000'),
    '',
    ...[...'XYZ'].map((axis, index) => line(axis, state.position[index].toFixed(6), 'km')),
    ...[...'XYZ'].map((axis, index) => line(`${axis}_DOT`, state.velocity[index].toFixed(9), 'km/s')),
    '',
    ...COVARIANCE_KEYWORDS.map((keyword, index) =>
      line(keyword, scientific(covariance[index], 7), COVARIANCE_UNITS[keyword.split('DOT').length - 1]),
    ),
  ];
}

export function cdmText({
  id,
  created,
  tca,
  objects = [
    ['90001', 'DEMOSAT 1', 'YES'],
    ['90517', 'DEMO DEBRIS', 'NO'],
  ],
  miss: [radial, across] = [40, 200],
  angle = 110,
  sigmas = [
    [9, 120, 6],
    [24, 490, 19],
  ],
  radius = 15,
  isSwapped,
  hidesRadius,
  orbitRadius = 7000,
}: MadeUpCdm) {
  const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)];
  const speed = 1000 * Math.sqrt(EARTH_GM / orbitRadius);
  const approach = Math.atan2((speed + FASTER) * sin, (speed + FASTER) * cos - speed);
  const conjunction = crossing({
    orbitRadius,
    angle,
    miss: [radial, across * Math.sin(approach), -across * Math.cos(approach)],
    drift: [0, FASTER * cos, FASTER * sin],
    sigmas,
    radius,
  });
  // Without a central body there is no 3D figure to wait for.
  const { missDistance, relativeSpeed, disc } = assessConjunction({ ...conjunction, gm: undefined });
  return [
    line('CCSDS_CDM_VERS', '1.0'),
    line('CREATION_DATE', created),
    line('ORIGINATOR', 'EXAMPLE'),
    line('MESSAGE_ID', id),
    '',
    ...(hidesRadius ? [] : [`COMMENT HBR = ${radius} [m]`]),
    line('TCA', tca),
    line('MISS_DISTANCE', missDistance.toFixed(1), 'm'),
    line('RELATIVE_SPEED', relativeSpeed.toFixed(1), 'm/s'),
    line('COLLISION_PROBABILITY', scientific(disc, 3)),
    line('COLLISION_PROBABILITY_METHOD', 'FOSTER-1992'),
    ...(isSwapped ? [1, 0] : [0, 1]).flatMap((which, at) =>
      objectLines(objects[which], conjunction.objects[which], at),
    ),
    '',
  ].join('\n');
}
