/** Reads modified ITC as an OEM: Space-Track's Spaceflight Safety Handbook, version 1.7, pages 16 and 20. */
import { localFrameNamed } from '../../astro/transforms/frame-names';
import type { PlacedText } from '../../model/build';
import { sequence } from '../../model/message';
import { quoted } from '../../rules/wording';
import { nearestTable } from '../../standards/catalog';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { formatTime, parseTime } from '../../values/time';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import type { ReadSettings } from '../format';
import { Extent } from '../imported/extent';
import { CUT_OFF, Importer, seemsCutOff } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import type { ImportedCovariance, ImportedSegment } from '../imported/message';
import { batchesOf } from '../imported/records';
import { dateIn, exactTime } from '../imported/times';
import type { Input } from '../input';
import type { Source } from '../source';

/** A state, and the 21 entries of its covariance. */
const LINES_PER_POINT = 4;
const CELLS_PER_LINE = 7;
const TIME = /^(\d{4})(\d{3})(\d\d)(\d\d)(\d\d(?:\.\d{1,15})?)$/;

function timeOf(line: LineCursor): Instant | undefined {
  const parts = TIME.exec(line.cell(0));
  return parts ? parseTime(`${parts[1]}-${parts[2]}T${parts[3]}:${parts[4]}:${parts[5]}`) : undefined;
}

/** A time that a header line gives as Starlink writes it: `created:2026-03-14 09:00:00 UTC`. */
function statedTime(
  header: readonly PlacedText[],
  name: string,
): (PlacedText & { time: Instant }) | undefined {
  for (const line of header) {
    const text = new RegExp(`\\b${name}: ?([\\d-]{10}[ T][\\d:.]{8,24}) UTC`).exec(line.text)?.[1];
    const time = text === undefined ? undefined : dateIn(text);
    if (time) return { ...line, text: formatTime(time), time };
  }
  return undefined;
}

class ItcSurvey {
  readonly header: PlacedText[] = [];
  readonly extents: Extent[] = [];
  private lines = 0;

  constructor(private readonly importer: Importer) {}

  take(line: LineCursor): void {
    const { importer, extents } = this;
    line.split();
    if (this.lines === 0 && !TIME.test(line.cell(0)))
      return importer.addComment(this.header, line, line.text);
    const isState = this.lines++ % LINES_PER_POINT === 0;
    if (isState !== TIME.test(line.cell(0))) {
      const wanted = isState ? 'A state, with its time as yyyyDDDhhmmss.sss,' : 'A line of the covariance';
      return importer.giveUp(
        line,
        `${wanted} must stand here: each point is a state and three lines of covariance.`,
      );
    }
    if (importer.hasNumbers(line, 0, CELLS_PER_LINE, 'This line') && seemsCutOff(line))
      importer.fault('cut', line, `${CUT_OFF}.`);
    const extent = extents.at(-1);
    if (extent && !isState) extent.end = line.end;
    if (!isState) return;
    const time = timeOf(line);
    if (!time)
      return importer.fault('time', line.cellPlace(0), `${quoted(line.cell(0))} is not a real time.`);
    const order = extent ? compareInstants(time, extent.latest) : 0;
    if (order < 0) importer.fault('order', line, 'This time is earlier than the one before it.');
    else if (extent && order > 0) extent.add(line, time);
    else importer.addSegment(extents, new Extent(line, time), line);
  }

  finish(): void {
    const { importer, header } = this;
    const last = this.extents.at(-1);
    if (!last || importer.isDamaged) return;
    const stop = statedTime(header, 'ephemeris_stop');
    if (this.lines % LINES_PER_POINT !== 0)
      importer.fault(
        'cut',
        { start: last.end, end: last.end },
        'The last state lacks some of its covariance, so the file seems to be cut off.',
      );
    else if (stop && clockSecondsBetween(last.latest, stop.time) >= 1)
      importer.obstacle(
        'cut',
        stop,
        `The states end at ${formatTime(last.latest)}, before ephemeris_stop, so the file seems to be cut off`,
        'reads what there is',
      );
  }
}

function* covariancesIn(
  source: Source,
  extent: Extent,
  frame: PlacedText | undefined,
): Generator<ImportedCovariance> {
  const line = new LineCursor(source, extent);
  while (line.next()) {
    line.split();
    const [start, epoch] = [line.start, exactTime(timeOf(line)!, extent.decimals)];
    const entries: PlacedText[] = [];
    for (let row = 1; row < LINES_PER_POINT && line.next(); row++)
      for (let cell = 0, count = line.split(); cell < count; cell++)
        entries.push({ ...line.cellPlace(cell), text: line.cell(cell) });
    yield { start, end: line.end, epoch, frame, entries };
  }
}

/** Undefined for the frame of the states. */
function covarianceFrame(importer: Importer, named: PlacedText): PlacedText | undefined {
  if (localFrameNamed(named.text) === 'RTN') return { ...named, text: 'RTN' };
  if (/^(?:EME2000|J2000|MEME(?:2000)?)$/i.test(named.text)) return undefined;
  return importer.fault(
    'frame',
    named,
    `The frame of the covariances must be UVW, RTN or EME2000, not ${quoted(named.text)}.`,
  );
}

export function* readItc(source: Source, settings: ReadSettings): Task<Input> {
  const importer = new Importer(source, settings);
  const survey = new ItcSurvey(importer);
  yield* importer.eachLine((line) => survey.take(line));
  survey.finish();
  const { header, extents } = survey;
  const [place, named] = [header[0], header.at(-1)];
  if (!named) return importer.input([]);
  const frame = covarianceFrame(importer, named);
  const segments = extents.map((extent): ImportedSegment => ({
    place: extent,
    metadata: {
      place,
      comments: [],
      values: { CENTER_NAME: 'EARTH', REF_FRAME: 'EME2000', TIME_SYSTEM: 'UTC', ...extent.bounds },
    },
    covariances: sequence(() => covariancesIn(source, extent, frame)),
    batches([layout]) {
      const line = new LineCursor(source, extent);
      let lines = 0;
      return batchesOf(line, (records) => {
        if (lines++ % LINES_PER_POINT !== 0) return;
        line.split();
        records.beginAt(layout, line, timeOf(line)!, extent.decimals);
        records.addCells(line, 1, CELLS_PER_LINE);
      });
    },
  }));
  const values = { CREATION_DATE: statedTime(header, 'created') };
  return importer.input([
    { table: nearestTable('OEM', '3.0'), header: { place, values, comments: header.slice(0, -1) }, segments },
  ]);
}
