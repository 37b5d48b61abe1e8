/** A CDM's probability: the figure to act on, how it follows the covariance's size, and when the risk builds up. */
import type { Assessment } from '../../astro/collision/assessment';
import { probabilityByScale, type ScalePoint } from '../../astro/collision/maximum';
import type { ThreeD } from '../../astro/collision/three-d';
import { conjunctionData } from '../../model/views/conjunction-data';
import type { Risk } from '../../operations/conjunction/ranking';
import { assessmentOf } from '../../operations/conjunction/report';
import type { Block } from '../../reading/events';
import type { Conjunction } from '../summary';
import { probabilityBy } from '../summary/conjunction';
import type { Chart, Lead, Trace } from '../preview/model';
import type { Locate } from '../preview/tables';

type Verdict = Pick<Conjunction, 'reason' | 'twoDHolds' | 'understated'>;

/** A curve is drawn down to this share of its peak. */
const LEAST_SHARE = 1e-6;
/** A peak narrower than this, in seconds, is drawn against milliseconds. */
const BRIEF = 2;

function traceOf(name: string, pen: number, line: number, points: [time: number, value: number][]): Trace {
  return {
    name,
    pen,
    times: points.map(([time]) => time),
    values: points.map(([, value]) => value),
    lines: points.map(() => line),
    runs: points.map(() => 1),
    thinned: false,
  };
}

function scaleChart(
  { plane, disc, maximum, threeD, diluted }: Assessment,
  radius: number,
  line: number,
): Chart[] {
  if (!plane || disc === undefined || !maximum) return [];
  const curve = probabilityByScale(plane, radius);
  const peak = Math.max(...curve.map(({ probability }) => probability));
  const least = Math.min(peak * LEAST_SHARE, disc || Infinity);
  const trace = (name: string, pen: number, points: ScalePoint[]): Trace =>
    traceOf(
      name,
      pen,
      line,
      points
        .filter(({ scale, probability }) => scale > 0 && probability > 0)
        .map(({ scale, probability }) => [Math.log10(scale), Math.log10(probability)]),
    );
  const marks = [
    trace('2D, as given', 5, [{ scale: 1, probability: disc }]),
    trace('Maximum', 3, diluted ? [maximum] : []),
    trace('3D', 1, threeD ? [{ scale: 1, probability: threeD.probability }] : []),
  ];
  const traces = [
    trace(
      '2D',
      0,
      curve.filter(({ probability }) => probability >= least),
    ),
    ...marks.map((mark) => ({ ...mark, isMark: true })),
  ].filter(({ times }) => times.length > 0);
  if (traces.length === 0) return [];
  const clock = { name: '× the covariance', dated: false, scale: 'logarithmic', digits: 3 } as const;
  const caption = diluted ? 'diluted' : 'not diluted';
  return [
    {
      kind: 'chart',
      title: 'Probability by scale',
      caption,
      clock,
      logarithmic: true,
      computed: true,
      digits: 4,
      traces,
    },
  ];
}

function rateChart({ rates }: ThreeD, line: number): Chart[] {
  const peak = rates.reduce((most, { rate }) => Math.max(most, rate), 0);
  if (!(peak > 0)) return [];
  const matters = ({ rate }: { rate: number }): boolean => rate >= peak * LEAST_SHARE;
  const shown = rates.slice(Math.max(0, rates.findIndex(matters) - 1), rates.findLastIndex(matters) + 2);
  const isBrief = shown.every(({ seconds }) => Math.abs(seconds) < BRIEF);
  const points = shown.map(({ seconds, rate }): [number, number] => [seconds * (isBrief ? 1000 : 1), rate]);
  return [
    {
      kind: 'chart',
      title: 'Collision rate',
      caption: 'its area is the 3D probability',
      unit: '1/s',
      clock: { name: `${isBrief ? 'ms' : 's'} from TCA`, dated: false, digits: 4 },
      computed: true,
      digits: 4,
      traces: [traceOf('Rate', 1, line, points)],
    },
  ];
}

export function probabilityCharts(
  { hardBodyRadius: radius }: Conjunction,
  root: Block,
  locate: Locate,
): Chart[] {
  const assessment = radius !== null && assessmentOf(conjunctionData(root), radius);
  if (!assessment) return [];
  const lineOf = (offset: number | undefined): number => locate(offset) ?? locate(root.start) ?? 0;
  const covariance = root.blocks('segment').at(0)?.find('CR_R');
  return [
    ...scaleChart(assessment, radius, lineOf(covariance?.start)),
    ...(assessment.threeD ? rateChart(assessment.threeD, lineOf(root.find('TCA')?.start)) : []),
  ];
}

/** `risk` is the figure to lead with. */
export function leadOf(risk: Risk | null, { reason, twoDHolds, understated }: Verdict): Lead {
  return {
    headline: risk ? `Probability ${probabilityBy(risk)}` : 'No probability to act on',
    text: reason,
    isWarning: understated || twoDHolds !== true,
  };
}

export function probabilityLead(conjunction: Conjunction): Lead {
  const { recommended, hardBodyRadius, hardBodyRadiusSource } = conjunction;
  return {
    ...leadOf(recommended, conjunction),
    radius: { metres: hardBodyRadius ?? undefined, source: hardBodyRadiusSource },
  };
}
