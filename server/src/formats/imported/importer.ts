/** What the readers of other formats share in their first pass: its faults, its questions, and its result. */
import type { PlacedText } from '../../model/build';
import { fileOf } from '../../model/message';
import type { Span } from '../../reading/events';
import type { Finding } from '../../rules/findings';
import { quoted } from '../../rules/wording';
import { grouped } from '../../values/number';
import type { Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { inputOf, withFindings, type Input } from '../input';
import { tooLong } from '../limits';
import { byPlace, Remarks } from '../notes';
import type { Source } from '../source';
import { requestFor, type GivenValues, type Request, type WantedValue } from '../wanted';
import { LineCursor, WHOLE_SOURCE } from './line-cursor';
import { importedMessage, lackingIn, type ImportedBlock, type ImportedMessage } from './message';

export const MAX_SEGMENTS = 100_000;
export const MAX_COMMENTS = 1000;
const LINES_PER_STEP = 8192;

/** Only a CCSDS message must say whose it is. */
const NAMING_KEYWORDS = /^(?:ORIGINATOR|OBJECT_NAME|OBJECT_ID|CREATION_DATE)$/;
/** These judge how KVN and XML are spelled. */
const SPELLING_RULES = new Set(['number-style', 'long-number', 'invalid-character', 'line-length']);

/** Whether a finding holds whatever the format of the data. */
export function concernsAnyFormat({ rule, severity, keywords = [] }: Finding): boolean {
  const isOnNames = keywords.length > 0 && keywords.every((name) => NAMING_KEYWORDS.test(name));
  return !SPELLING_RULES.has(rule) && !(isOnNames && (rule === 'missing-keyword' || severity === 'info'));
}

export const WANTED_FRAME: WantedValue = {
  keyword: 'REF_FRAME',
  description: 'The frame of the states, which the file does not settle.',
  choices: ['EME2000', 'GCRF', 'ICRF', 'ITRF', 'TEME', 'TOD'],
};

export const WANTED_TIME_SYSTEM: WantedValue = {
  keyword: 'TIME_SYSTEM',
  description: 'The time system of the times, which the file does not settle.',
  choices: ['UTC', 'TAI', 'GPS', 'TT', 'TDB'],
};

export class Importer extends Remarks {
  readonly given: GivenValues;
  private readonly requests = new Map<string, Request>();
  private hasFaults = false;
  private segmentCount = 0;
  private commentCount = 0;
  private hasGivenUp = false;
  private readonly told = new Set<string>();

  constructor(
    readonly source: Source,
    private readonly settings: ReadSettings,
  ) {
    super();
    this.given = settings.set ?? {};
  }

  /** Nothing can be made of the source as it is. */
  get isStopped(): boolean {
    return this.hasFaults || this.requests.size > 0;
  }

  get isDamaged(): boolean {
    return this.hasFaults;
  }

  /** Only the first few of a kind are listed. Once a limit is passed, what follows would be its echo. */
  fault(kind: string, at: Span, message: string): undefined {
    this.hasFaults = true;
    if (!this.hasGivenUp) this.losses.add(kind, at, message);
  }

  /** A fault that force may pass over. `problem` has no full stop, and `remedy` says what force does. */
  obstacle(kind: string, at: Span, problem: string, remedy: string): void {
    this.obstacles.add(kind, at, this.settings.isChecking ? `${problem}.` : `${problem}; --force ${remedy}.`);
  }

  /** What is no fault of the source, but keeps it from being converted whole. */
  shortfall(kind: string, at: Span, problem: string, remedy: string): void {
    if (this.settings.isChecking) this.notices.add(kind, at, `${problem}.`);
    else this.obstacle(kind, at, problem, remedy);
  }

  /** A notice that is given once, however often there is cause. */
  tell(at: Span, message: string): void {
    if (!this.told.has(message)) this.notices.add(message, at, message);
    this.told.add(message);
  }

  /** The user's value; without one, it is asked for. */
  ask(wanted: WantedValue, at: Span): string | undefined {
    const { keyword } = wanted;
    if (!this.given[keyword] && !this.requests.has(keyword))
      this.requests.set(keyword, requestFor(wanted, at));
    return this.given[keyword] || undefined;
  }

  /** Calls `take` at each line of the part that is not blank. */
  *eachLine(take: (line: LineCursor) => void, part = WHOLE_SOURCE, cells?: number): Task<void> {
    const line = new LineCursor(this.source, part, cells);
    for (let count = 1; !this.hasGivenUp && line.next(); count++) {
      take(line);
      if (count % LINES_PER_STEP === 0) yield line.end;
    }
    if (line.isTooLong) this.giveUp(line, tooLong('line'));
  }

  /** Whether the split line has `count` cells, all numbers from `first` on. `what` opens a sentence. */
  hasNumbers(line: LineCursor, first: number, count: number, what: string): boolean {
    if (line.count !== count) {
      const cause = line.isUnended ? ' The file seems to be cut off.' : '';
      this.fault('count', line, `${what} must have ${count} values, not ${line.count}.${cause}`);
      return false;
    }
    const cell = line.firstNonNumber(first);
    if (cell >= 0) this.fault('number', line.cellPlace(cell), `${quoted(line.cell(cell))} is not a number.`);
    return cell < 0;
  }

  addSegment<Segment>(segments: Segment[], segment: Segment, at: Span): void {
    segments.push(segment);
    if (++this.segmentCount > MAX_SEGMENTS)
      this.giveUp(
        at,
        `There are more than ${grouped(MAX_SEGMENTS)} segments, so the file is not read beyond here.`,
      );
  }

  addComment(comments: PlacedText[], { start, end }: Span, text: string): void {
    if (++this.commentCount <= MAX_COMMENTS) comments.push({ start, end, text });
    else
      this.notices.addOnce(
        'comments',
        { start, end },
        `Comments after the first ${grouped(MAX_COMMENTS)} are left out.`,
      );
  }

  giveUp(at: Span, message: string): void {
    this.fault('limit', at, message);
    this.hasGivenUp = true;
  }

  /** With a fault or an open question, it holds no message. */
  input(found: readonly ImportedMessage[]): Input {
    const { source, settings, given } = this;
    const now = new Date().toISOString().replace(/\.\d+Z$/, '');
    const imported = found
      .filter(({ segments }) => segments.length > 0)
      .map((message) => ({ ...message, header: this.dated(message.header, now) }));
    if (imported.length === 0 && !this.isStopped)
      this.fault('empty', { start: 0, end: 0 }, 'The file has no record that can be converted.');
    if (this.requests.size > 0 && settings.needsEveryKeyword && imported.length > 0)
      this.askForRest(imported[0]);
    const messages = this.isStopped ? [] : imported.map((message) => importedMessage(message, given));
    const input = inputOf(fileOf(messages), source.size, {
      notices: this.notices.list(),
      losses: byPlace(this.losses.list(), [...this.requests.values()]),
      obstacles: this.obstacles.list(),
    });
    return settings.needsEveryKeyword ? input : withFindings(input, concernsAnyFormat);
  }

  private dated(header: ImportedBlock, now: string): ImportedBlock {
    if (header.values.CREATION_DATE || this.given.CREATION_DATE || !this.settings.needsEveryKeyword)
      return header;
    this.tell(header.place, `Supplied for the header: CREATION_DATE = ${now}.`);
    return { ...header, values: { ...header.values, CREATION_DATE: now } };
  }

  /** So that all is asked at once. */
  private askForRest({ table, header, segments }: ImportedMessage): void {
    const lacking = [
      ...lackingIn(table, 'header', header, this.given),
      ...segments.slice(0, 1).flatMap(({ metadata }) => lackingIn(table, 'metadata', metadata, this.given)),
    ];
    for (const { name, description, values, example } of lacking)
      this.ask({ keyword: name, description, choices: values, example }, header.place);
  }
}

/** Whether the split line ends the file with a number that is shorter than its two neighbours, which agree. */
export function seemsCutOff(line: LineCursor): boolean {
  if (!line.isUnended || line.count < 3) return false;
  const [first, second, last] = [3, 2, 1].map(
    (back) => line.cell(line.count - back).replace(/^[+-]?\d*/, '').length,
  );
  return first === second && last < second;
}

export const CUT_OFF =
  'The last number is shorter than its neighbours and no line break follows, so the file seems to be cut off';
