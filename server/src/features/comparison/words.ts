/** A difference as rows of text, for a terminal or a page. */
import type { Both, ConjunctionDifference } from '../../operations/difference/conjunction';
import type { OrbitDifference, Separation } from '../../operations/difference/model';
import { counted } from '../../rules/wording';
import { figure } from '../../values/figures';
import { joined } from '../../values/text';
import { probability } from '../summary/words';

export const PARTS = [
  ['radial', 'Radial'],
  ['alongTrack', 'In-track'],
  ['crossTrack', 'Cross-track'],
] as const;

export interface Grid {
  /** Over the columns that follow the labels. */
  headings: string[];
  rows: [label: string, ...cells: string[]][];
}

/** To the micrometre, below which a difference is rounding. */
export function metres(value: number): string {
  return Math.abs(value) >= 1e4 ? `${figure(value / 1000, 5)} km` : `${figure(Number(value.toFixed(6)))} m`;
}

function signed(text: string): string {
  return /^(?:-|0(?: |$))/.test(text) ? text : `+${text}`;
}

export function spanText({ start, stop, timeSystem, count }: OrbitDifference): string {
  const span = joined(' ', start === stop ? `at ${start}` : `from ${start} to ${stop}`, timeSystem);
  return start === stop ? span : `${span}, at ${counted(count, 'time')}`;
}

export function orbitGrid({ largest, sigmas }: OrbitDifference): Grid {
  const row = (key: keyof Separation, label: string): Grid['rows'][number] => {
    const sign = key === 'distance' ? String : signed;
    const [length, inSigmas] = [largest[key], sigmas?.largest[key]];
    const sigmaCells = typeof inSigmas === 'number' ? [sign(figure(Number(inSigmas.toFixed(6)), 3))] : [];
    return [label, length === null ? 'not known' : sign(metres(length)), ...sigmaCells];
  };
  const sigmaHeading =
    sigmas && `In sigmas of ${sigmas.of.toUpperCase()} (${counted(sigmas.count, 'covariance')})`;
  return {
    headings: ['Largest', ...(sigmaHeading ? [sigmaHeading] : [])],
    rows: [row('distance', 'Distance'), ...PARTS.map(([key, label]) => row(key, label))],
  };
}

/** "3.2 times higher" */
export function trend({ a, b }: Both<number>): string {
  if (a === null || b === null) return '';
  if (a === 0 || b === 0) return a === b ? 'unchanged' : b > a ? 'higher' : 'lower';
  const ratio = figure(Math.max(a / b, b / a), 3);
  return ratio === '1' ? 'unchanged' : `${ratio} times ${b > a ? 'higher' : 'lower'}`;
}

export function conjunctionGrid(difference: ConjunctionDifference): Grid {
  const { tca, tcaShift, components } = difference;
  const row = (
    label: string,
    { a, b }: Both<number>,
    text: (value: number) => string,
    change: string,
  ): Grid['rows'] =>
    a === null && b === null
      ? []
      : [[label, a === null ? 'none' : text(a), b === null ? 'none' : text(b), change]];
  const length = (label: string, both: Both<number>): Grid['rows'] =>
    row(label, both, metres, both.a === null || both.b === null ? '' : signed(metres(both.b - both.a)));
  const chance = (label: string, both: Both<number>): Grid['rows'] =>
    row(label, both, probability, trend(both));
  return {
    headings: ['A', 'B', 'Change'],
    rows: [
      ...chance('Probability to use', difference.probability.recommended),
      ['TCA', tca.a ?? 'none', tca.b ?? 'none', tcaShift === null ? '' : signed(`${figure(tcaShift)} s`)],
      ...length('Miss distance', difference.missDistance),
      ...length('Miss, radial', components.radial),
      ...length('Miss, in-track', components.inTrack),
      ...length('Miss, cross-track', components.crossTrack),
      ...length('Hard-body radius', difference.hardBodyRadius),
      ...chance('Probability, 3D', difference.probability.threeD),
      ...chance('Probability, disc', difference.probability.disc),
      ...chance('Probability, stated', difference.probability.stated),
    ],
  };
}
