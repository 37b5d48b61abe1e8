/** The text, JSON and CSV of `ccsds-nav diff`. */
import { row as csvRow } from '../../formats/csv/cells';
import { differs, type Difference } from '../../operations/difference';
import type { ArcPair, OrbitSample } from '../../operations/difference/arc-pair';
import type { Change, KeywordChange } from '../../operations/difference/model';
import { timeText } from '../../operations/difference/orbit';
import { joined } from '../../values/text';
import { onOneLine } from '../summary/words';
import { conjunctionGrid, orbitGrid, spanText, type Grid } from './words';

/** A longer cell does not widen its column. */
const MAX_WIDTH = 40;

function gridLines({ headings, rows }: Grid): string[] {
  const all = [['', ...headings], ...rows];
  const widths = all[0].map((_, at) =>
    Math.max(...all.map((row) => row[at]?.length ?? 0).filter((length) => length <= MAX_WIDTH), 0),
  );
  return all.map((row) => `  ${row.map((cell, at) => cell.padEnd(widths[at])).join('  ')}`.trimEnd());
}

export function keywordLabel({ keyword, unit }: KeywordChange): string {
  return joined(' ', keyword, unit && `[${unit}]`);
}

function keywordLines(keywords: readonly KeywordChange[]): string[] {
  const rows = keywords.map((each): Grid['rows'][number] => [
    keywordLabel(each),
    each.a ?? '(none)',
    each.b ?? '(none)',
    each.where ?? '',
  ]);
  return gridLines({ headings: ['A', 'B', ''], rows });
}

function sideLines(changes: readonly Change[]): string[] {
  return changes.flatMap(({ a, b }) => [
    ...(a === null ? [] : [`  A  ${a}`]),
    ...(b === null ? [] : [`  B  ${b}`]),
  ]);
}

export function differenceText(difference: Difference): string {
  const { keywords, records, comments, orbit, conjunction, notes } = difference;
  const sections = [
    !differs(difference) && ['No difference in meaning.'],
    orbit && [
      `Orbit: B minus A, ${spanText(orbit)}`,
      ...gridLines(orbitGrid(orbit)),
      ...(orbit.largest.distance > 0 && orbit.count > 1
        ? [`  The distance is largest at ${orbit.largestAt}.`]
        : []),
    ],
    conjunction && ['Conjunction', ...gridLines(conjunctionGrid(conjunction))],
    keywords.length > 0 && ['Keywords', ...keywordLines(keywords)],
    records.length > 0 && ['Data lines', ...sideLines(records)],
    comments.length > 0 && ['Comments', ...sideLines(comments)],
    notes.length > 0 && notes,
  ];
  return sections.flatMap((lines) => (lines ? `${lines.map(onOneLine).join('\n')}\n` : [])).join('\n');
}

export function differenceJson(difference: Difference): string {
  return `${JSON.stringify(difference, (key, value: unknown) => (key === 'offsets' ? undefined : value), 2)}\n`;
}

export function keywordsCsv({ keywords }: Difference): string {
  const rows = keywords.map(({ keyword, a, b, unit, where }) =>
    [keyword, a, b, unit, where].map((cell) => cell ?? ''),
  );
  return [['keyword', 'a', 'b', 'unit', 'where'], ...rows].map(csvRow).join('');
}

export const SAMPLE_HEADINGS =
  'epoch,distance,radial,alongTrack,crossTrack,distanceSigmas,radialSigmas,alongTrackSigmas,crossTrackSigmas\n';

export function sampleCsv(sample: OrbitSample, { clock }: ArcPair): string {
  const cells = [sample, sample.sigmas].flatMap((each) =>
    [each?.distance, each?.radial, each?.alongTrack, each?.crossTrack].map((value) =>
      Number.isFinite(value) ? Number(value!.toFixed(6)) : '',
    ),
  );
  return `${timeText(clock.dateOf(sample.seconds), clock.timeSystem)},${cells.join(',')}\n`;
}
