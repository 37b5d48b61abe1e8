/** The keywords and comments of an STK ephemeris, and where its tables of numbers lie. */
import type { PlacedText } from '../../model/build';
import type { Span } from '../../reading/events';
import { quoted } from '../../rules/wording';
import type { Task } from '../../values/task';
import type { Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';

const HASH = 0x23;
const NINE = 0x39;

const KEYWORDS = [
  'NumberOfEphemerisPoints',
  'NumberOfCovariancePoints',
  'ScenarioEpoch',
  'CentralBody',
  'CoordinateSystem',
  'CoordinateSystemEpoch',
  'DistanceUnit',
  'TimeFormat',
  'TimeScale',
  'InterpolationMethod',
  'InterpolationSamplesM1',
  'InterpolationOrder',
  'CovarianceFormat',
  'CovarianceCoordinateSystem',
] as const;

export type StkKeyword = (typeof KEYWORDS)[number];

/** These steer STK, and say nothing of what the numbers mean. */
const SETTINGS =
  /^(?:BlockingFactor|MessageLevel|SmoothData|ComputeVelocity|CovarianceInterpolationMethod|TrendingControl\w*|StateErrorTransition\w*|NumberOfStateErrorTransitionPoints)$/i;

/** The lines of numbers under a heading such as EphemerisTimePosVel. */
export interface StkTable extends Span {
  heading: PlacedText;
}

type TableKind = 'states' | 'covariances' | 'boundaries';

export interface Outline extends Partial<Record<TableKind, StkTable>> {
  versionLine: Span;
  keywords: Partial<Record<StkKeyword, PlacedText>>;
  comments: PlacedText[];
}

function kindOf(heading: string): TableKind | undefined {
  if (/^Ephemeris\w*Time/i.test(heading)) return 'states';
  if (/^CovarianceTime/i.test(heading)) return 'covariances';
  return /^SegmentBoundaryTimes$/i.test(heading) ? 'boundaries' : undefined;
}

/** Comments may stand among the numbers of a table. */
export function isComment(line: LineCursor): boolean {
  return line.byteAt(0) === HASH;
}

class Outliner {
  readonly outline: Outline = { versionLine: { start: 0, end: 0 }, keywords: {}, comments: [] };
  hasEnded = false;
  readonly lastLine = { start: 0, end: 0 };
  /** What the lines of numbers now belong to. */
  private table: Span | undefined;

  constructor(private readonly importer: Importer) {}

  take(line: LineCursor): void {
    const { importer, outline, table } = this;
    this.lastLine.start = line.start;
    this.lastLine.end = line.end;
    if (isComment(line)) importer.addComment(outline.comments, line, line.slice(1, Infinity).trim());
    else if (this.hasEnded) importer.fault('after', line, 'Nothing but comments may follow END Ephemeris.');
    else if (line.byteAt(0) > NINE) this.takeWords(line.text, line.place);
    else if (table) table.end = line.end;
    else
      importer.fault('stray', line, 'A heading such as EphemerisTimePosVel must stand above these numbers.');
  }

  private takeWords(text: string, place: Span): void {
    const { importer, outline } = this;
    const [opening, bracket = '', name = ''] = /^(?:(BEGIN|END)\s+)?(\S+)?/i.exec(text)!;
    const value = text.slice(opening.length).trim();
    const isEnd = bracket.toUpperCase() === 'END';
    const keyword = KEYWORDS.find((each) => each.toUpperCase() === name.toUpperCase());
    const kind = kindOf(name);
    const numbers = { start: place.end, end: place.end };
    if (/^stk\.v\./i.test(name)) outline.versionLine = place;
    else if (isEnd || /^Ephemeris$/i.test(name)) {
      this.hasEnded = isEnd && /^Ephemeris$/i.test(name);
      this.table = undefined;
    } else if (kind ? outline[kind] : keyword && outline.keywords[keyword]) {
      importer.fault('twice', place, `A file can have only one ${quoted(name)}.`);
      this.table = numbers;
    } else if (kind) {
      outline[kind] = { ...numbers, heading: { ...place, text: name } };
      this.table = outline[kind];
    } else if (keyword) {
      outline.keywords[keyword] = { ...place, text: value };
      this.table = undefined;
    } else if (SETTINGS.test(name)) {
      importer.notices.add('setting', place, `An OEM has no place for ${quoted(name)}, so it is left out.`);
      this.table = numbers;
    } else if (this.table)
      importer.fault('word', place, `${quoted(name)} is neither a number nor a keyword of STK.`);
    else {
      const message = `${quoted(name)} is no keyword of an STK ephemeris that we know`;
      importer.obstacle('unknown', place, message, 'leaves it out');
    }
  }
}

export function* outlineOf(importer: Importer): Task<Outline> {
  const outliner = new Outliner(importer);
  yield* importer.eachLine((line) => outliner.take(line));
  if (!outliner.hasEnded)
    importer.fault('end', outliner.lastLine, 'END Ephemeris is missing, so the file seems to be cut off.');
  return outliner.outline;
}
