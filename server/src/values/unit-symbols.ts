/** The units that we can recognise, each as an exact multiple of base units. */

export interface UnitSymbol {
  /** The power of each base unit. */
  bases: Readonly<Record<string, number>>;
  /** Its size in those is `times` × 10^`power` / `over`. */
  power: number;
  times: bigint;
  over: bigint;
}

type Row = readonly [
  spellings: string,
  bases: UnitSymbol['bases'],
  power?: number,
  times?: number,
  over?: number,
];

const LENGTH = { m: 1 };
const TIME = { s: 1 };
const MASS = { kg: 1 };
const ANGLE = { deg: 1 };
const FREQUENCY = { s: -1 };
const FORCE = { kg: 1, m: 1, s: -2 };
const POWER = { kg: 1, m: 2, s: -3 };
const PRESSURE = { kg: 1, m: -1, s: -2 };
const FLUX_DENSITY = { kg: 1, s: -2 };

/** A base that stands for a factor with no exact decimal value, such as 180/π. */
export const INEXACT_PREFIX = '~';
export const RADIAN = '~radian';

/** Spellings that mean the same in any case. */
const CASE_BLIND: readonly Row[] = [
  ['m meter meters metre metres', LENGTH],
  ['km kilometer kilometers kilometre kilometres', LENGTH, 3],
  ['cm', LENGTH, -2],
  ['ft foot feet', LENGTH, -4, 3048],
  ['nmi', LENGTH, 0, 1852],
  ['au', LENGTH, 2, 1495978707],
  ['er', { ...LENGTH, '~earthRadius': 1 }],
  ['s sec secs second seconds', TIME],
  ['msec', TIME, -3],
  ['us µs μs usec', TIME, -6],
  ['nsec', TIME, -9],
  ['min mins minute minutes', TIME, 0, 60],
  ['h hr hrs hour hours', TIME, 0, 3600],
  ['d day days', TIME, 0, 86400],
  ['yr year years', { ...TIME, '~year': 1 }],
  ['kg kgs kilogram kilograms', MASS],
  ['g gram grams', MASS, -3],
  ['tonne tonnes', MASS, 3],
  ['lb lbm', MASS, -8, 45359237],
  ['deg degs degree degrees ° º', ANGLE],
  ['arcmin', ANGLE, 0, 1, 60],
  ['arcsec', ANGLE, 0, 1, 3600],
  ['mdeg', ANGLE, -3],
  ['rev revs', ANGLE, 0, 360],
  ['rpm', { deg: 1, s: -1 }, 0, 6],
  ['rad radian radians', { ...ANGLE, [RADIAN]: 1 }],
  ['mrad', { ...ANGLE, [RADIAN]: 1 }, -3],
  ['hz hertz', FREQUENCY],
  ['khz', FREQUENCY, 3],
  ['ghz', FREQUENCY, 9],
  ['n newton newtons', FORCE],
  ['kn', FORCE, 3],
  ['w watt watts', POWER],
  ['kw', POWER, 3],
  ['pa', PRESSURE],
  ['hpa mbar', PRESSURE, 2],
  ['kpa', PRESSURE, 3],
  ['k kelvin kelvins degk', { K: 1 }],
  ['sfu', FLUX_DENSITY, -22],
  ['jy jansky', FLUX_DENSITY, -26],
  ['% percent pct', {}, -2],
  ['#', {}],
];

/** Here the case tells milli from mega, or a newton metre from a nanometre. */
const CASE_BOUND: readonly Row[] = [
  ['mm', LENGTH, -3],
  ['ms', TIME, -3],
  ['ns', TIME, -9],
  ['mN', FORCE, -3],
  ['mW', POWER, -3],
  ['MHz', FREQUENCY, 6],
  ['Nm', { kg: 1, m: 2, s: -2 }],
  ['Nms', { kg: 1, m: 2, s: -1 }],
  ['T', { T: 1 }],
  ['nT', { T: 1 }, -9],
];

function find(rows: readonly Row[], spelling: string): UnitSymbol | undefined {
  const row = rows.find(([spellings]) => spellings.split(' ').includes(spelling));
  if (!row) return undefined;
  const [, bases, power = 0, times = 1, over = 1] = row;
  return { bases, power, times: BigInt(times), over: BigInt(over) };
}

export function unitSymbol(spelling: string): UnitSymbol | undefined {
  return find(CASE_BOUND, spelling) ?? find(CASE_BLIND, spelling.toLowerCase());
}
