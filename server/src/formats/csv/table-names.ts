/** The usual names of a table's columns, and the keywords that they stand for. */
import { planFor } from '../../reading/plan';
import { tablesOf } from '../../standards/catalog';
import { onFirstUse } from '../../values/memo';
import type { Column } from './dialect';

/** How the column of times is written, where its name says. */
export type TimeForm = 'MJD' | 'JD';

export interface NamedColumn extends Column {
  /** In capitals, with underscores. For a usual name, the keyword that it stands for. */
  keyword: string;
  timeForm?: TimeForm;
  timeSystem?: string;
}

const AXES = ['X', 'Y', 'Z'];

const ALIASES = new Map<string, string>([
  ...AXES.flatMap((axis) =>
    Object.entries({
      [axis]: `R${axis} R_${axis} P${axis} POS${axis} POS_${axis} ${axis}_POS POSITION_${axis} ${axis}_POSITION`,
      [`${axis}_DOT`]: `V${axis} V_${axis} ${axis}DOT VEL${axis} VEL_${axis} ${axis}_VEL VELOCITY_${axis} ${axis}_VELOCITY`,
      [`${axis}_DDOT`]: `A${axis} A_${axis} ${axis}DDOT ACC_${axis} ${axis}_ACC ACCELERATION_${axis} ${axis}_ACCELERATION`,
      [`ANGVEL_${axis}`]: `W${axis} W_${axis} OMEGA_${axis}`,
    }).flatMap(([keyword, names]) => names.split(' ').map((name) => [name, keyword] as const)),
  ),
  // Q4 beside Q1 to Q3 is the real part, and so is Q0.
  ...['Q0', 'Q4', 'QW', 'Q_W', 'QS', 'Q_S'].map((name) => [name, 'QC'] as const),
  ...AXES.flatMap((axis, at) => [`Q${axis}`, `Q_${axis}`].map((name) => [name, `Q${at + 1}`] as const)),
  ...['AZ', 'AZIMUTH'].map((name) => [name, 'AZIMUTH'] as const),
  ...['EL', 'ELEVATION'].map((name) => [name, 'ELEVATION'] as const),
  ...['RA', 'RIGHT_ASCENSION'].map((name) => [name, 'RIGHT_ASCENSION'] as const),
  ...['DEC', 'DECLINATION'].map((name) => [name, 'DECLINATION'] as const),
  ['RANGE_RATE', 'DOPPLER_INSTANTANEOUS'],
  ['FRAME', 'REF_FRAME'],
  ['REFERENCE_FRAME', 'REF_FRAME'],
  ['TIME_SCALE', 'TIME_SYSTEM'],
]);

/** A TDM numbers its angles, and says with ANGLE_TYPE what they are. */
export const ANGLES = new Map([
  ['AZIMUTH', { keyword: 'ANGLE_1', type: 'AZEL' }],
  ['ELEVATION', { keyword: 'ANGLE_2', type: 'AZEL' }],
  ['RIGHT_ASCENSION', { keyword: 'ANGLE_1', type: 'RADEC' }],
  ['DECLINATION', { keyword: 'ANGLE_2', type: 'RADEC' }],
]);

const TIME_WORD = /^(?:EPOCH|TIME|DATE|DATETIME|TIMESTAMP|T|ELAPSED|ISO)$/;
/** STK adds a G for a Gregorian date. */
const TIME_SYSTEM = /^(UTC|TAI|GPS|TT|TDB|UT1)G?$/;
const UNIT_ENDING = /_(KM|M|DEG|RAD|S|SEC|HZ)(?:_?(?:PER_|P)?(S|SEC)(2)?)?$/;

function asWords(text: string): string {
  return text
    .toUpperCase()
    .split(/[^A-Z\d]+/)
    .filter(Boolean)
    .join('_');
}

/** `EPOCH`, `Time (UTCG)`, `mjd_tai`, `time_s`. */
function asTime(column: Column): NamedColumn | undefined {
  const words = asWords(column.name).split('_');
  const unitWords = asWords(column.unit ?? '').split('_');
  const named: NamedColumn = { ...column, keyword: 'EPOCH' };
  for (const word of [...words, ...unitWords]) {
    if (word === 'MJD' || word === 'JD') named.timeForm = word;
    else if (/^(?:S|SECS?|SECONDS|EPSEC)$/.test(word) && word !== words[0]) named.unit = 's';
    else if (TIME_SYSTEM.test(word)) named.timeSystem = TIME_SYSTEM.exec(word)![1];
    else if (words.includes(word) && !TIME_WORD.test(word)) return undefined;
  }
  return named;
}

/** Some of these end as a unit does. */
const knownKeywords = onFirstUse(
  () =>
    new Set(
      (['OEM', 'AEM', 'TDM'] as const)
        .flatMap(tablesOf)
        .flatMap((table) => [...planFor(table, 'kvn').root.keywords.keys()]),
    ),
);

export function namedColumn(column: Column): NamedColumn {
  const time = asTime(column);
  if (time) return time;
  const words = asWords(column.name);
  const [ending, base, perSecond, squared] = UNIT_ENDING.exec(words) ?? [];
  if (ending === undefined || ALIASES.has(words) || knownKeywords().has(words))
    return { ...column, keyword: ALIASES.get(words) ?? words };
  const name = words.slice(0, -ending.length);
  const unit = (base === 'HZ' ? 'Hz' : base.toLowerCase()) + (perSecond ? '/s' : '') + (squared ? '**2' : '');
  return { ...column, keyword: ALIASES.get(name) ?? name, unit: column.unit ?? unit };
}
