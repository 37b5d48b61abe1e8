/** A conjunction in words. Each form leads with the probability to act on. */
import { conjunctionData, type ObservationAge } from '../../model/views/conjunction-data';
import {
  conjunctionReport,
  type ConjunctionReport,
  type MissComponents,
} from '../../operations/conjunction/report';
import type { Risk } from '../../operations/conjunction/ranking';
import type { Block } from '../../reading/events';
import { figure } from '../../values/figures';
import { joined } from '../../values/text';
import { probability } from './words';

type Row = [label: string, value: string | undefined];

/** These say what the preview has in its lead and its notes. */
export const LEAD_LABELS = ['Probability to use', 'Why', 'Note'];

const METHODS = { threeD: '3D', disc: '2D', stated: 'stated' };

export const AXIS_NAMES = [
  ['radial', 'radial'],
  ['inTrack', 'in-track'],
  ['crossTrack', 'cross-track'],
] as const;

/** `radius`, in metres, overrides the message's own. */
export function summariseConjunction(root: Block, radius: number | undefined): ConjunctionReport {
  return conjunctionReport(conjunctionData(root), radius);
}

/** "2.113e-3 (3D)" */
export function probabilityBy(risk: Risk): string {
  return `${probability(risk.probability)} (${METHODS[risk.method]})`;
}

/** The reason, short enough for a lens. */
function verdict({
  recommended,
  twoDHolds,
  tooSlow,
  probability: { disc },
}: ConjunctionReport): string | false {
  if (twoDHolds) return '2D agrees';
  if (twoDHolds === null) return recommended !== null && 'no 3D figure to check it by';
  const failure = tooSlow ? 'too slow for the 2D method' : '2D does not hold';
  return recommended && disc !== null ? `${failure} (${probability(disc)})` : failure;
}

function whyNone({ probability: { disc }, hardBodyRadius, plane }: ConjunctionReport): string {
  if (disc !== null) return 'No Pc can be trusted';
  return `Pc not recomputed${plane && hardBodyRadius === null ? ': no hard-body radius' : ''}`;
}

export function conjunctionParts(report: ConjunctionReport): (string | false)[] {
  const { missDistance, relativeSpeed, hardBodyRadius, hardBodyRadiusSource, stated, understated } = report;
  return [
    report.recommended ? `Pc ${probabilityBy(report.recommended)}` : whyNone(report),
    verdict(report),
    stated.probability !== undefined &&
      `stated ${probability(stated.probability)}${understated ? ' is far too low' : ''}`,
    report.diluted === true && 'diluted',
    missDistance !== null && `miss ${figure(missDistance)} m`,
    relativeSpeed !== null && `${figure(relativeSpeed)} m/s`,
    hardBodyRadius !== null && `radius ${figure(hardBodyRadius)} m from ${hardBodyRadiusSource}`,
  ];
}

function beside(computed: number | null, stated: number | undefined, unit: string): string {
  const statedText = stated !== undefined && `stated ${stated} ${unit}`;
  return computed === null ? statedText || '' : joined('; ', `${figure(computed, 6)} ${unit}`, statedText);
}

function componentText({ miss, sigma }: MissComponents['radial']): string {
  return joined(', ', `${figure(Number(miss.toFixed(3)))} m`, sigma !== null && `sigma ${figure(sigma)} m`);
}

function maximumText({
  probability: { maximum },
  diluted,
  maximumScale,
}: ConjunctionReport): string | undefined {
  if (maximum === null) return undefined;
  if (!diluted) return `${probability(maximum)} (2D); not diluted`;
  const where = maximumScale
    ? `at ${figure(maximumScale, 2)} times the covariance`
    : 'as the covariance vanishes';
  return `${probability(maximum)} (2D), ${where}; diluted, so better tracking may raise the probability`;
}

function ageText({ least, most }: ObservationAge): string {
  const [from, to] = [least, most].map((seconds) => seconds !== null && figure(seconds / 3600, 3));
  const hours = to === false ? `at least ${from}` : from === to ? from : `${from} to ${to}`;
  return `${hours} h before the message`;
}

/** Of the object at that place, from 0. */
export function observationRow({ lastObservationAges }: ConjunctionReport, at: number): Row {
  const age = lastObservationAges.at(at);
  return ['Last observed', age ? ageText(age) : undefined];
}

export function conjunctionRows(report: ConjunctionReport): Row[] {
  const { stated, hardBodyRadius, plane, components } = report;
  const shown = (value: number | null | undefined, aside?: string | false): string | undefined =>
    typeof value === 'number' ? joined(' ', probability(value), aside && `(${aside})`) : undefined;
  const doubt = report.twoDHolds === false && '2D does not hold';
  return [
    ['TCA', report.tca],
    ['Miss distance', beside(report.missDistance, stated.missDistance, 'm')],
    ...AXIS_NAMES.map(([axis, name]): Row => [
      `Miss, ${name}`,
      components ? componentText(components[axis]) : '',
    ]),
    ['Relative speed', beside(report.relativeSpeed, stated.relativeSpeed, 'm/s')],
    ['Miss in the plane', plane && `${figure(plane.miss, 6)} m`],
    ['Sigmas in the plane', plane && `${figure(plane.ellipse.major)} m by ${figure(plane.ellipse.minor)} m`],
    [
      'Hard-body radius',
      hardBodyRadius ? `${figure(hardBodyRadius)} m, from ${report.hardBodyRadiusSource}` : '',
    ],
    ['Probability, 3D', shown(report.probability.threeD)],
    ['Probability, disc', shown(report.probability.disc, doubt)],
    ['Probability, square', shown(report.probability.square, doubt)],
    ['Probability, maximum', maximumText(report)],
    ['Probability, stated', shown(stated.probability, stated.method)],
  ];
}

/** What stands first: the probability to act on, why, and what else the reader must know. */
export function leadRows(report: ConjunctionReport): Row[] {
  const [figureLabel, reasonLabel, noteLabel] = LEAD_LABELS;
  return [
    [figureLabel, report.recommended ? probabilityBy(report.recommended) : 'none'],
    [reasonLabel, report.reason],
    ...furtherNotes(report).map((note): Row => [noteLabel, note]),
  ];
}

/** Those that do not repeat the reason. */
export function furtherNotes({ notes, reason }: ConjunctionReport): string[] {
  return notes.filter((note) => note !== reason);
}
