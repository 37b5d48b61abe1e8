/** The first pass over a CIC file: its keywords, its faults, and where each segment's records lie. */
import type { PlacedText } from '../../model/build';
import type { Span } from '../../reading/events';
import { quoted } from '../../rules/wording';
import { compareInstants, SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { endsInLeapSecond } from '../../values/leap-seconds';
import { Extent } from '../imported/extent';
import { CUT_OFF, seemsCutOff, type Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import { dateIn, secondsIn } from '../imported/times';

const NINE = 0x39;
/** The last day of the year 9999. */
const MAX_DAY = 2_973_483;
const MAX_KEYWORDS = 100;
const KEYWORD_LINE = /^([A-Z]\w{0,99})\s*=([^]*)$/i;

export interface CicBlock {
  place: Span;
  values: Record<string, PlacedText>;
  comments: PlacedText[];
}

export interface CicSegment extends CicBlock {
  extent?: Extent;
  /** How many values its first record has after the time. */
  width: number;
}

export function isRecord(line: LineCursor): boolean {
  return line.byteAt(0) <= NINE;
}

/** Of a split record: two for a day and its seconds, or one for a date. */
export function timeCells(line: LineCursor): number {
  return Number.isNaN(line.cells.values[0]) ? 1 : 2;
}

/** Seconds beyond the day's run on into the next, as some writers let them. */
export function timeOf(line: LineCursor, timeSystem: string | undefined): Instant | undefined {
  if (timeCells(line) === 1) return dateIn(line.cell(0));
  const day = line.cells.values[0];
  const seconds = line.count > 1 ? secondsIn(line, 1) : undefined;
  if (!seconds || !Number.isInteger(day) || seconds.day < 0 || day < 0 || day + seconds.day > MAX_DAY)
    return undefined;
  const isLeap = seconds.day === 1 && seconds.second === 0 && timeSystem === 'UTC' && endsInLeapSecond(day);
  return {
    ...seconds,
    relative: false,
    ...(isLeap ? { day, second: SECONDS_PER_DAY } : { day: day + seconds.day }),
  };
}

export function timeSystemOf({ values }: CicBlock): string | undefined {
  return (values.TIME_SYSTEM as PlacedText | undefined)?.text.toUpperCase();
}

export class CicSurvey {
  header: CicBlock | undefined;
  readonly segments: CicSegment[] = [];
  private isInMetadata = false;

  constructor(private readonly importer: Importer) {}

  take(line: LineCursor): void {
    const segment = this.segments.at(-1);
    if (!this.header) this.header = { place: line.place, values: {}, comments: [] };
    else if (!isRecord(line)) this.takeWords(line, segment ?? this.header);
    else if (segment && !this.isInMetadata) this.takeRecord(line, segment);
    else this.importer.fault('early', line, 'A record must follow META_START, its keywords and META_STOP.');
  }

  private takeWords(line: LineCursor, block: CicBlock): void {
    const { importer, segments } = this;
    const { text, place } = line;
    const [, written, value] = KEYWORD_LINE.exec(text) ?? [];
    if (/^COMMENT\b/.test(text))
      importer.addComment(block.comments, line, text.slice('COMMENT'.length).trim());
    else if (text === 'META_START' || text === 'META_STOP') {
      this.isInMetadata = text === 'META_START';
      if (this.isInMetadata)
        importer.addSegment(segments, { place, values: {}, comments: [], width: 0 }, line);
    } else if (written !== undefined && (this.isInMetadata || segments.length === 0)) {
      const name = written.toUpperCase();
      if (Object.hasOwn(block.values, name)) importer.fault('twice', line, `${name} is given twice.`);
      else if (Object.keys(block.values).length < MAX_KEYWORDS)
        block.values[name] = { ...place, text: value.trim() };
      else
        importer.giveUp(
          line,
          `This block has more than ${MAX_KEYWORDS} keywords, so the file is not read beyond here.`,
        );
    } else if (text !== 'DATA_START' && text !== 'DATA_STOP')
      importer.obstacle(
        'line',
        line,
        `${quoted(text)} is no keyword, comment or record that can stand here`,
        'leaves it out',
      );
  }

  private takeRecord(line: LineCursor, segment: CicSegment): void {
    const { importer } = this;
    line.split();
    const first = timeCells(line);
    segment.width ||= Math.min(line.count - first, line.cells.values.length - 1 - first);
    // A state may have accelerations on some lines only.
    const isState = [segment.width, line.count - first].every((each) => each === 6 || each === 9);
    const count = isState ? line.count : first + segment.width;
    if (!importer.hasNumbers(line, first, count, 'Like the first record, this one')) return;
    if (seemsCutOff(line)) importer.obstacle('cut', line, CUT_OFF, 'reads it as it is');
    const time = timeOf(line, timeSystemOf(segment));
    if (!time)
      importer.fault(
        'time',
        line,
        'A record must begin with a Modified Julian Day and its seconds, or with a date.',
      );
    else if (!segment.extent) segment.extent = new Extent(line, time);
    else if (compareInstants(time, segment.extent.latest) > 0 || segment.width > 3)
      segment.extent.add(line, time);
    else importer.fault('order', line, 'This time is not later than the one before it.');
  }
}
