/** Burns in the preview: a table, and marks on the figures of the motion. */
import type { Burn } from '../../operations/burns/model';
import { figure } from '../../values/figures';
import { parseTime } from '../../values/time';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import type { MessageSummary } from '../summary';
import { burnRows } from '../summary/burns';
import type { Chart, Figure, GroundTrack, Table } from './model';
import { shown, type Locate } from './tables';
import { DATED_ORIGIN } from './timeline';
import type { LineOf } from './trace';

const MARKED_CHARTS = ['Height', 'Distance', 'Speed'];

interface PlacedBurn {
  burn: Burn;
  time: number;
  line: number;
}

export function burnTable({ burns = [] }: MessageSummary, locate: Locate): Table {
  return {
    title: { text: 'Burns' },
    rows: burnRows(burns).map(([label, text], at) => ({
      label,
      cells: [{ text: shown(text), line: label === burns[at].epoch ? locate(burns[at].offset) : undefined }],
    })),
  };
}

/** The point at or before the time, and the share of the way to the next. Undefined off the line that is drawn. */
function placeOn(
  { times, runs }: { times: number[]; runs: number[] },
  time: number,
): [index: number, share: number] | undefined {
  const index = times.findLastIndex((each) => each <= time);
  if (times[index] === time) return [index, 0];
  if (index < 0 || runs[index + 1] !== runs[index]) return undefined;
  return [index, (time - times[index]) / (times[index + 1] - times[index])];
}

function markChart(chart: Chart, burns: readonly PlacedBurn[]): void {
  const [trace] = chart.traces;
  const marks = burns.flatMap(({ time, line }) => {
    const [index, share] = placeOn(trace, time) ?? [];
    if (index === undefined) return [];
    const value = trace.values[index];
    return { time, line, value: share ? value + share * (trace.values[index + 1] - value) : value };
  });
  if (marks.length === 0) return;
  chart.traces.push({
    name: 'Burns',
    pen: chart.traces.length,
    isMark: true,
    times: marks.map(({ time }) => time),
    values: marks.map(({ value }) => value),
    lines: marks.map(({ line }) => line),
    runs: [...marks.keys()],
    thinned: false,
  });
}

function markTrack(track: GroundTrack, burns: readonly PlacedBurn[]): void {
  for (const { burn, time } of burns) {
    const [index, share = 0] = placeOn(track, time) ?? [];
    const label = burn.deltaV === null ? 'Burn' : `Burn, ${figure(burn.deltaV, 3)} m/s`;
    if (index !== undefined) track.marks.push({ index: index + Math.round(share), label });
  }
}

/** An OPM's orbit is drawn as a coast, which its burns are no part of. */
export function markBurns(
  figures: readonly Figure[],
  { type, burns = [] }: MessageSummary,
  lineOf: LineOf,
): void {
  const placed = (type === 'OPM' ? [] : burns).flatMap((burn) => {
    const epoch = parseTime(burn.epoch);
    return epoch ? { burn, time: clockSecondsBetween(DATED_ORIGIN, epoch), line: lineOf(burn.offset) } : [];
  });
  for (const each of figures) {
    if (each.kind === 'map' && each.clock.dated) markTrack(each, placed);
    else if (each.kind === 'chart' && each.clock.dated && MARKED_CHARTS.includes(each.title))
      markChart(each, placed);
  }
}
