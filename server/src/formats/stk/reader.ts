/** Reads an STK ephemeris as an OEM. */
import type { PlacedText } from '../../model/build';
import { counted, quoted } from '../../rules/wording';
import { nearestTable } from '../../standards/catalog';
import { compareInstants, type Instant } from '../../values/instant';
import { pass, type Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { Extent } from '../imported/extent';
import { Importer, MAX_SEGMENTS } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import type { ImportedSegment } from '../imported/message';
import { batchesOf } from '../imported/records';
import { withDerivedVelocities, type PositionSegment } from '../imported/velocities';
import type { Input } from '../input';
import type { Source } from '../source';
import { clockOf, interpolationOf, metadataOf, placesFor, type Clock } from './conventions';
import { covariancesOf } from './covariances';
import { isComment, outlineOf, type Outline, type StkTable } from './outline';

/** How many numbers follow the time. */
const WIDTHS = new Map([
  ['EPHEMERISTIMEPOS', 3],
  ['EPHEMERISTIMEPOSVEL', 6],
  ['EPHEMERISTIMEPOSVELACC', 9],
]);

function widthOf(importer: Importer, { states, versionLine }: Outline): number | undefined {
  const wanted = 'EphemerisTimePos, EphemerisTimePosVel or EphemerisTimePosVelAcc';
  if (!states) return importer.fault('states', versionLine, `There is no ${wanted} in the file.`);
  const { heading } = states;
  return (
    WIDTHS.get(heading.text.toUpperCase()) ??
    importer.fault('states', heading, `The states must be ${wanted}, not ${quoted(heading.text)}.`)
  );
}

function timeOf(importer: Importer, clock: Clock, line: LineCursor): Instant | undefined {
  return (
    clock.timeOf(line) ??
    importer.fault('time', line, 'This line does not begin with a time that can be read.')
  );
}

function* boundariesOf(importer: Importer, { boundaries }: Outline, clock: Clock): Task<Instant[]> {
  const times: Instant[] = [];
  if (!boundaries) return times;
  yield* importer.eachLine((line) => {
    if (isComment(line)) return;
    line.split();
    const time =
      importer.hasNumbers(line, clock.cells, clock.cells, 'A line of SegmentBoundaryTimes') &&
      timeOf(importer, clock, line);
    if (time && times.length <= MAX_SEGMENTS) times.push(time);
  }, boundaries);
  return times.sort(compareInstants);
}

/** A segment ends at a repeated time and at a listed boundary. A lone state on a boundary serves both sides. */
function* extentsOf(
  importer: Importer,
  states: StkTable,
  clock: Clock,
  width: number,
  boundaries: readonly Instant[],
): Task<{ extents: Extent[]; count: number }> {
  const extents: Extent[] = [];
  const previous = { start: 0, end: 0 };
  let [next, count] = [0, 0];
  yield* importer.eachLine((line) => {
    if (isComment(line)) return;
    count++;
    line.split();
    const time =
      importer.hasNumbers(line, clock.cells, clock.cells + width, `A line of ${states.heading.text}`) &&
      timeOf(importer, clock, line);
    if (!time) return;
    let extent = extents.at(-1);
    const order = extent ? compareInstants(time, extent.latest) : 1;
    if (order < 0) return importer.fault('order', line, 'This time is earlier than the one before it.');
    if (order === 0 && !(next < boundaries.length && compareInstants(boundaries[next], time) === 0))
      importer.notices.add(
        'repeat',
        line,
        'This time is repeated but is not in SegmentBoundaryTimes. A new segment starts here.',
      );
    for (; next < boundaries.length && compareInstants(boundaries[next], time) < 0; next++) {
      if (!extent || compareInstants(boundaries[next], extent.latest) > 0) extent = undefined;
      else if (extent.count > 1)
        importer.addSegment(extents, (extent = new Extent(previous, extent.latest)), line);
    }
    if (extent && order > 0) extent.add(line, time);
    else importer.addSegment(extents, new Extent(line, time), line);
    previous.start = line.start;
    previous.end = line.end;
  }, states);
  if (count === 0) importer.fault('states', states.heading, 'There is no state under this heading.');
  return { extents, count };
}

/** STK reads no more points than the file says that it has. */
function checkCount(importer: Importer, stated: PlacedText | undefined, count: number): void {
  if (!stated || Number(stated.text) === count || importer.isDamaged) return;
  const found = `The file states ${quoted(stated.text)} points but has ${counted(count, 'point')}`;
  if (Number(stated.text) < count) importer.obstacle('count', stated, found, 'reads them all');
  else importer.fault('count', stated, `${found}, so some seem to be lost.`);
}

export function* readStk(source: Source, settings: ReadSettings): Task<Input> {
  const importer = new Importer(source, settings);
  const outline = yield* pass(source, 1, 3, outlineOf(importer));
  const { keywords, versionLine, comments, states } = outline;
  const shared = metadataOf(importer, outline);
  const places = placesFor(importer, 'DistanceUnit', keywords.DistanceUnit);
  const [clock, width] = [clockOf(importer, outline), widthOf(importer, outline)];
  if (!clock || !width || !states) return importer.input([]);

  const boundaries = yield* pass(source, 1, 3, boundariesOf(importer, outline, clock));
  const { extents, count } = yield* pass(source, 2, 3, extentsOf(importer, states, clock, width, boundaries));
  checkCount(importer, keywords.NumberOfEphemerisPoints, count);
  const covariances = yield* pass(source, 2, 3, covariancesOf(importer, outline, clock, extents));
  if (covariances) checkCount(importer, keywords.NumberOfCovariancePoints, covariances.count);

  const table = nearestTable('OEM', '3.0');
  const segments = extents.map((extent, at): PositionSegment => ({
    place: extent,
    metadata: {
      place: versionLine,
      comments: [],
      values: { ...shared, ...extent.bounds, ...interpolationOf(importer, outline, extent.count) },
    },
    covariances: covariances?.bySegment[at],
    batches([layout]) {
      const line = new LineCursor(source, extent);
      return batchesOf(line, (records) => {
        if (isComment(line)) return;
        line.split();
        records.beginAt(layout, line, clock.timeOf(line)!, extent.decimals);
        records.addCells(line, clock.cells, line.count, places);
      });
    },
  }));
  const whole: ImportedSegment[] =
    width > 3 ? segments : yield* pass(source, 3, 3, withDerivedVelocities(importer, table, segments));
  return importer.input([{ table, header: { place: versionLine, values: {}, comments }, segments: whole }]);
}
