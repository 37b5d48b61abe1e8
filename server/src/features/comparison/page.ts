/** Lays a difference out for the editor. */
import { locate } from '../../formats/locate';
import type { Source } from '../../formats/source';
import { differs, type Difference } from '../../operations/difference';
import type { Change } from '../../operations/difference/model';
import { counted } from '../../rules/wording';
import { joined } from '../../values/text';
import type { Lead } from '../preview/model';
import { shown } from '../preview/tables';
import { probability } from '../summary/words';
import type { DifferencePlotter } from './charts';
import type { Comparison, ComparisonTable, Side, SidedCell } from './model';
import { keywordLabel } from './reports';
import { conjunctionGrid, metres, orbitGrid, spanText, trend, type Grid } from './words';

const SIDES = ['a', 'b'] as const;

function leadOf(difference: Difference): Lead {
  const { orbit, conjunction, problem, keywords, records } = difference;
  const what = joined(
    ' and ',
    keywords.length > 0 && counted(keywords.length, 'keyword'),
    records.length > 0 && 'the data',
  );
  const changes = differs(difference) ? `They differ in ${what}.` : '';
  if (!differs(difference))
    return {
      headline: 'No difference in meaning',
      text: 'Layout, encoding, spelling and comments do not count.',
      isWarning: false,
    };
  if (problem)
    return {
      headline: 'The orbits cannot be compared',
      text: shown(problem.replace(/^[^.]*\. /, '')),
      isWarning: true,
    };
  if (orbit) {
    const { distance } = orbit.largest;
    const headline =
      distance === 0
        ? 'The orbits are the same'
        : `The orbits are ${orbit.count > 1 ? 'up to ' : ''}${metres(distance)} apart`;
    const largest = distance > 0 && orbit.count > 1 && `Furthest at ${orbit.largestAt}.`;
    return {
      headline,
      text: shown(joined(' ', `Compared ${spanText(orbit)}.`, largest, distance === 0 && changes)),
      isWarning: false,
    };
  }
  const { a = null, b = null } = conjunction?.probability.recommended ?? {};
  if (a === null || b === null) return { headline: 'The messages differ', text: changes, isWarning: false };
  const text = `${probability(a)} in A, and ${probability(b)} in B. ${changes}`;
  return { headline: `The probability is ${trend({ a, b })}`, text, isWarning: b > a };
}

function gridTable(title: string, { headings, rows }: Grid): ComparisonTable {
  return {
    title,
    headings: ['', ...headings],
    rows: rows.map(([label, ...cells]) => ({ label, cells: cells.map((text) => ({ text: shown(text) })) })),
  };
}

/** One pass over the source serves all the offsets. */
function linesAt(source: Source, offsets: readonly number[]): Map<number, number> {
  const ranges = locate(
    source,
    offsets.map((start) => ({ start, end: start })),
  );
  return new Map(offsets.map((offset, at) => [offset, ranges[at].start.line]));
}

export function comparisonOf(
  difference: Difference,
  plotter: DifferencePlotter,
  sources: Record<Side, Source>,
): Comparison {
  const { orbit, conjunction, keywords, records, comments, notes } = difference;
  const isApart = orbit !== null && orbit.largest.distance > 0;
  const charts = isApart && orbit.count > 1 ? plotter.charts(orbit.sigmas?.of) : [];
  const traces = charts.flatMap((chart) => chart.traces);
  const [a, b] = SIDES.map((side) => {
    const offsets = [keywords, records, comments].flat().flatMap(({ offsets }) => offsets[side] ?? []);
    const plotted = side === plotter.side ? traces.flatMap(({ lines }) => lines) : [];
    return linesAt(
      sources[side],
      [...offsets, ...plotted].filter((offset) => offset >= 0),
    );
  });
  const lines = { a, b };
  for (const trace of traces) trace.lines = trace.lines.map((offset) => lines[plotter.side].get(offset) ?? 0);

  const cellOf = (change: Change, side: Side): SidedCell => {
    const line = lines[side].get(change.offsets[side] ?? -1);
    return { text: shown(change[side] ?? ''), place: line === undefined ? undefined : { side, line } };
  };
  const oneSided = (title: string, changes: readonly Change[]): ComparisonTable => ({
    title,
    headings: [],
    rows: changes.flatMap((change) =>
      SIDES.filter((side) => change[side] !== null).map((side) => ({
        label: side.toUpperCase(),
        cells: [cellOf(change, side)],
      })),
    ),
  });
  const keywordRows = keywords.map((change) => ({
    label: shown(keywordLabel(change)),
    aside: change.where && shown(change.where),
    cells: SIDES.map((side) => cellOf(change, side)),
  }));
  const tables = [
    ...(isApart ? [gridTable('Orbit: B minus A', orbitGrid(orbit))] : []),
    ...(conjunction ? [gridTable('Conjunction', conjunctionGrid(conjunction))] : []),
    { title: 'Keywords', headings: ['', 'A', 'B'], rows: keywordRows },
    oneSided('Comments', comments),
    oneSided('Data lines', records),
  ];
  const isThinned = traces.some(({ thinned }) => thinned);
  return {
    lead: leadOf(difference),
    charts,
    chartSide: plotter.side,
    tables: tables.filter(({ rows }) => rows.length > 0),
    notes: [
      ...notes.map(shown),
      ...(isThinned ? ['Thinned, keeping the extremes. Zoom a chart to see every time.'] : []),
    ],
  };
}
