/** How uPlot draws a chart. Each trace has times of its own, which is uPlot's second mode. */
import type uPlot from 'uplot';
import type { Chart, Interval, Trace } from '../../server/src/lsp/protocol';
import { clockTick, powerTick, tick, TIME_STEPS, timeTicks } from './format';
import { colour, font, isDashed, seriesName } from './theme';
import { extent, isAlone } from './view';

export const CHART_HEIGHT = 170;

/** In pixels: points further apart than this are marked one by one. */
const MARK_SPACING = 7;

/** Between the ticks of a logarithmic axis: whole powers of ten, wherever two of them are in view. */
const POWER_STEPS = [1e-4, 1e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
const WHOLE_POWER_STEPS = POWER_STEPS.filter((step) => step >= 1);

const powerSteps: uPlot.Axis.Incrs = (_plot, _axis, least, most) =>
  most - least >= 2 ? WHOLE_POWER_STEPS : POWER_STEPS;

export interface Framing {
  times(): Interval;
  traces(): Trace[];
}

/** The values in view, and those at the edges of any line that leaves it. */
function* valuesWithin({ times, values, runs }: Trace, [from, to]: Interval): Generator<number> {
  for (let at = 0; at < times.length; at++) {
    if (times[at] >= from && times[at] <= to) yield values[at];
    if (runs[at] !== runs[at - 1]) continue;
    for (const edge of [from, to]) {
      const share = (edge - times[at - 1]) / (times[at] - times[at - 1]);
      if (share > 0 && share < 1) yield values[at - 1] + share * (values[at] - values[at - 1]);
    }
  }
}

function valueRange({ times, traces }: Framing, logarithmic = false): Interval {
  const [least, most] = extent(traces().flatMap((trace) => extent(valuesWithin(trace, times())) ?? [])) ?? [
    0, 1,
  ];
  if (logarithmic && most - least < 0.2) return [least - 0.1, most + 0.1];
  // A spread below this is the rounding of a constant.
  const isFlat = most - least <= Math.abs(most) * 1e-13;
  const margin = isFlat
    ? Math.min(Math.abs(most) / 100, Math.max(1, Math.abs(most) / 1e10)) || 1
    : (most - least) / 12;
  return [least - margin, most + margin];
}

function pathsOf(plot: uPlot, trace: Trace, framing: Framing, computed: boolean): uPlot.Series.Paths | null {
  if (!framing.traces().includes(trace)) return null;
  const { times, values, runs } = trace;
  const [from, to] = framing.times();
  const [stroke, fill] = [new Path2D(), new Path2D()];
  const inView = times.filter((time) => time >= from && time <= to).length;
  const marksAll = !computed && inView * MARK_SPACING < plot.over.clientWidth;
  for (let at = 0; at < times.length; at++) {
    const [x, y] = [plot.valToPos(times[at], 'x', true), plot.valToPos(values[at], 'y', true)];
    const isJoined = runs[at] === runs[at - 1] && times[at] >= from && times[at - 1] <= to;
    if (isJoined) stroke.lineTo(x, y);
    else stroke.moveTo(x, y);
    if (times[at] < from || times[at] > to || !(marksAll || isAlone(runs, at))) continue;
    const radius = (trace.isMark ? 4 : marksAll ? 2.5 : 1.5) * devicePixelRatio;
    fill.moveTo(x + radius, y);
    fill.arc(x, y, radius, 0, 2 * Math.PI);
  }
  return { stroke, fill };
}

export function chartOptions(
  { clock, traces, computed = false, logarithmic }: Chart,
  framing: Framing,
): Omit<uPlot.Options, 'width'> {
  const line = { stroke: colour('grid'), width: 1 };
  const axis: uPlot.Axis = {
    stroke: colour('muted'),
    font: font(),
    grid: line,
    ticks: { ...line, size: 4 },
    gap: 3,
  };
  const numbers: uPlot.Axis.Values = (_plot, ticks, _axis, _space, step) =>
    ticks.map((each) => (logarithmic ? powerTick : tick)(each, step));
  const counts: uPlot.Axis.Values = (_plot, ticks, _axis, _space, step) =>
    ticks.map((each) => clockTick(each, step, clock));
  const dates: uPlot.Axis.Values = (_plot, ticks, _axis, _space, step) => timeTicks(ticks, step);
  const widthFor = (labels: string[] | null): number =>
    Math.max(56, 14 + 6.4 * Math.max(0, ...(labels ?? []).map(({ length }) => length)));
  return {
    mode: 2,
    height: CHART_HEIGHT,
    padding: [8, 24, 0, 0],
    legend: { show: false },
    cursor: {
      x: false,
      y: false,
      points: { show: false },
      dataIdx: () => null,
      drag: { x: true, y: false, setScale: false, dist: 5 },
    },
    scales: {
      x: { time: false, range: framing.times },
      y: { range: () => valueRange(framing, logarithmic) },
    },
    axes: [
      {
        ...axis,
        size: 38,
        space: 80,
        ...(clock.dated ? { incrs: TIME_STEPS, values: dates } : { values: counts }),
        ...(clock.scale === 'logarithmic' && { incrs: powerSteps }),
      },
      {
        ...axis,
        space: 26,
        values: numbers,
        ...(logarithmic && { incrs: powerSteps }),
        size: (_plot, labels) => widthFor(labels),
      },
    ],
    series: [
      {},
      ...traces.map((trace): uPlot.Series => ({
        facets: [
          { scale: 'x', auto: true },
          { scale: 'y', auto: true },
        ],
        stroke: colour(seriesName(trace.pen)),
        fill: colour(seriesName(trace.pen)),
        width: 1.5,
        dash: isDashed(trace.pen) ? [6, 4] : undefined,
        paths: (plot) => pathsOf(plot, trace, framing, computed),
      })),
    ],
  };
}
