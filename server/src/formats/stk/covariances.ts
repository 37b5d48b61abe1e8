/** The covariances of an STK ephemeris. A matrix may run over any number of lines. */
import { localFrameNamed } from '../../astro/transforms/frame-names';
import type { PlacedText } from '../../model/build';
import { sequence } from '../../model/message';
import type { Span } from '../../reading/events';
import { quoted } from '../../rules/wording';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import type { Extent } from '../imported/extent';
import type { Importer } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import type { ImportedCovariance } from '../imported/message';
import { dividedCell } from '../imported/records';
import { exactTime } from '../imported/times';
import { centreOf, placesFor, type Clock } from './conventions';
import { frameOfSystem, NEEDS_EPOCH } from './names';
import { isComment, type Outline, type StkTable } from './outline';

const ENTRIES = 21;

/** For each entry of the lower triangle, its index in the upper one. */
const FROM_UPPER = [0, 1, 2, 3, 4, 5].flatMap((row) =>
  Array.from({ length: row + 1 }, (_, column) => (column * (11 - column)) / 2 + row),
);

interface Notation {
  clock: Clock;
  places: number;
  isUpper: boolean;
  frame: PlacedText | undefined;
}

function frameOf(importer: Importer, outline: Outline): PlacedText | undefined {
  const system = outline.keywords.CovarianceCoordinateSystem;
  if (!system) return undefined;
  const frame = localFrameNamed(system.text) ?? frameOfSystem(system.text, centreOf(outline));
  if (frame !== undefined && !NEEDS_EPOCH.test(system.text)) return { ...system, text: frame };
  return importer.fault('frame', system, `${quoted(system.text)} is no frame of a covariance that we know.`);
}

function notationOf(importer: Importer, outline: Outline, { heading }: StkTable, clock: Clock): Notation {
  const { CovarianceFormat: format, DistanceUnit } = outline.keywords;
  const isUpper = /^(?:UT|UpperTriangular)$/i.test(format?.text ?? '');
  if (format && !isUpper && !/^(?:LT|LowerTriangular)$/i.test(format.text))
    importer.fault(
      'format',
      format,
      `CovarianceFormat must be LowerTriangular or UpperTriangular, not ${quoted(format.text)}.`,
    );
  const given = importer.given.COVARIANCE_UNIT;
  const places = given
    ? placesFor(importer, 'COVARIANCE_UNIT', { ...heading, text: given })
    : placesFor(importer, 'DistanceUnit', DistanceUnit);
  if (!given && places === 0)
    importer.tell(
      heading,
      'The covariances are read in km, as DistanceUnit says; --set COVARIANCE_UNIT=m reads them in metres.',
    );
  return { clock, places: 2 * places, isUpper, frame: frameOf(importer, outline) };
}

function* covariancesIn(
  importer: Importer,
  part: Span,
  decimals: number,
  notation: Notation,
): Generator<ImportedCovariance> {
  const { clock, places, isUpper, frame } = notation;
  const line = new LineCursor(importer.source, part);
  let entries: PlacedText[] = [];
  let opened: { start: number; time: Instant } | undefined;
  while (line.next()) {
    if (isComment(line)) continue;
    line.split();
    const first = opened ? 0 : clock.cells;
    const { start, time } = (opened ??= { start: line.start, time: clock.timeOf(line)! });
    for (let cell = first; cell < line.count; cell++)
      entries.push({ ...line.cellPlace(cell), text: dividedCell(line, cell, places) });
    if (entries.length < ENTRIES) continue;
    const epoch = exactTime(time, decimals);
    yield {
      start,
      end: line.end,
      epoch,
      frame,
      entries: isUpper ? FROM_UPPER.map((at) => entries[at]) : entries,
    };
    [entries, opened] = [[], undefined];
  }
}

/** Where each segment's matrices lie. At a boundary, the first is of the segment before and a second of the next. */
function* partsOf(
  importer: Importer,
  table: StkTable,
  clock: Clock,
  extents: readonly Extent[],
): Task<{ parts: Span[]; count: number }> {
  const parts: Span[] = [];
  let [segment, due, count] = [0, 0, 0];
  let previous: Instant | undefined;
  let last: Span = table.heading;
  yield* importer.eachLine((line) => {
    if (isComment(line)) return;
    line.split();
    last = line.place;
    const first = due === 0 ? clock.cells : 0;
    if (due === 0) {
      const time = clock.timeOf(line);
      if (!time) return importer.giveUp(line, 'A covariance must begin with its time.');
      const isRepeated = previous !== undefined && compareInstants(previous, time) === 0;
      const isPast = (extent: Extent): boolean =>
        compareInstants(time, extent.latest) > (isRepeated ? -1 : 0);
      while (segment < extents.length - 1 && isPast(extents[segment])) segment++;
      parts[segment] ??= line.place;
      [previous, due] = [time, ENTRIES];
      count++;
    }
    if (line.count - first > due)
      return importer.giveUp(
        line,
        `A covariance must have its time and ${ENTRIES} values; by this line, it has more.`,
      );
    importer.hasNumbers(line, first, line.count, 'This line');
    due -= line.count - first;
    parts[segment].end = line.end;
  }, table);
  if (due > 0) importer.fault('short', last, `The last covariance lacks ${due} of its ${ENTRIES} values.`);
  return { parts, count };
}

/** Those of each segment, where it has any, and how many there are in all. */
export function* covariancesOf(
  importer: Importer,
  outline: Outline,
  clock: Clock,
  extents: readonly Extent[],
): Task<{ bySegment: (Iterable<ImportedCovariance> | undefined)[]; count: number } | undefined> {
  const table = outline.covariances;
  if (!table || extents.length === 0) return undefined;
  const { heading } = table;
  if (!/^CovarianceTimePosVel$/i.test(heading.text)) {
    const message = `An OEM holds only covariances of position and velocity, not ${quoted(heading.text)}`;
    importer.shortfall('covariance', heading, message, 'leaves them out');
    return undefined;
  }
  const notation = notationOf(importer, outline, table, clock);
  const { parts, count } = yield* partsOf(importer, table, clock, extents);
  const bySegment = parts.map((part, at) =>
    sequence(() => covariancesIn(importer, part, extents[at].decimals, notation)),
  );
  return { bySegment, count };
}
