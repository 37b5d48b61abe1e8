/** Two-line element sets, each with or without a line for its name. */
import type { Window } from '../../values/bytes';
import {
  addFault,
  addValue,
  COMMENT_KEY,
  faultySet,
  newSet,
  type ElementSet,
  type SetReader,
  type Value,
} from '../element-sets/element-set';
import { MAX_COLUMNS, MAX_SET_LENGTH, tooLong, tooMany } from '../limits';
import { CODE_FENCE, lineEnd } from '../lines';
import type { Remarks } from '../notes';
import { checksum, LINE_LENGTH, nameOf, tleLines, XP_TYPE, type TleField } from './layout';
import { lineIn, part, type TleLine } from './line';

/** A name may start with a digit too, but is far shorter. */
const ELEMENT_LINE = /^[12]\s.{30}/;
/** An element line that has lost its start must not pass for the next set's name. */
const MANY_DIGITS = /^(?:\D*\d){30}/;
const LINE_1 =
  /^1\s+\w{1,5}[A-Z ]?\s.{0,30}\d{3}\.\d{4}.{0,60}\s[+-]?\d{5}[+-]\d|^1 [\w ]{6} .{11}[ \d]{3}\./;
const TYPE_COLUMN = 63;

export function looksLikeLine1(line: string): boolean {
  return LINE_1.test(line.trimStart());
}

function valueOf({ start, end, text }: Value): Value {
  return { start, end, text };
}

export class TleReader implements SetReader {
  private readonly lines = tleLines();
  private comments: Value[] = [];
  private name: Value | undefined;
  private first: TleLine | undefined;

  constructor(
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  step(window: Window, at: number): number {
    const end = lineEnd(window, at);
    const span = { start: window.base + at, end: window.base + end };
    const excess = end - at > MAX_SET_LENGTH ? tooLong('line') : this.take(lineIn(window, at, end));
    if (excess === undefined) return Math.min(end + 1, window.end);
    this.remarks.losses.add('length', span, excess);
    return Infinity;
  }

  finish(): void {
    this.abandon();
    for (const comment of this.comments)
      this.remarks.notices.add('comment', comment, 'No element set follows this comment, so it is left out.');
  }

  /** Gives the limit that the line goes beyond, if any. */
  private take(line: TleLine): string | undefined {
    const { text } = line;
    if (text.startsWith('#')) return this.takeComment(valueOf(part(line, [2, text.length])));
    if (text === '' || CODE_FENCE.test(text)) return undefined;
    if (ELEMENT_LINE.test(text)) {
      if (text.startsWith('2')) this.takeSecond(line);
      else {
        if (this.first) this.abandon();
        this.first = line;
      }
    } else if (MANY_DIGITS.test(text) && !text.startsWith('0 ')) {
      this.fail(line, 'A line of a TLE must start with 1 or 2, and a blank.');
    } else {
      this.abandon();
      this.name = valueOf(text.startsWith('0 ') ? part(line, [3, text.length]) : line);
    }
    return undefined;
  }

  private takeComment(comment: Value): string | undefined {
    const { comments } = this;
    if (comments.push(comment) > MAX_COLUMNS) return tooMany('run of comments', 'lines');
    return comment.end - comments[0].start > MAX_SET_LENGTH ? tooLong('run of comments') : undefined;
  }

  private takeSecond(second: TleLine): void {
    const { first } = this;
    if (!first) return this.fail(second, 'Line 1 of this element set is missing.');
    const set = this.gathered(second);
    const isXp = first.text[TYPE_COLUMN - 1] === XP_TYPE;
    const areRead = [first, second].map(
      (line, at) =>
        hasLayout(set, line, this.lines[at]) &&
        this.lines[at].every((field) => this.readField(set, line, field, nameOf(field, isXp))),
    );
    if (!areRead.includes(false)) for (const line of [first, second]) this.checkEnd(line);
    this.onSet(set);
  }

  private abandon(): void {
    const { first, name } = this;
    if (first) return this.fail(first, 'Line 2 of this element set is missing.');
    if (name) this.onSet(faultySet(name, 'This is neither a line of a TLE nor the name above one.'));
    this.name = undefined;
  }

  private fail(line: Value, reason: string): void {
    const set = this.gathered(line);
    addFault(set, line, reason);
    this.onSet(set);
  }

  /** The set that ends with this line, with its name and its comments. The next starts afresh. */
  private gathered(last: Value): ElementSet {
    const set = newSet({ start: (this.name ?? this.first ?? last).start, end: last.end });
    for (const comment of this.comments) addValue(set, COMMENT_KEY, comment);
    if (this.name) set.values.set('OBJECT_NAME', this.name);
    this.name = this.first = undefined;
    this.comments = [];
    return set;
  }

  private readField(set: ElementSet, line: TleLine, field: TleField, name: string): boolean {
    const { columns, codec, fallback } = field;
    const { notices } = this.remarks;
    const value = part(line, columns);
    if (value.text === '' && fallback === '') return true;
    const text = value.text === '' ? fallback : codec.read(value.text);
    const earlier = set.values.get(name)?.text;
    if (text === undefined) {
      const place = columns[0] === columns[1] ? `Column ${columns[0]}` : `Columns ${columns.join(' to ')}`;
      addFault(set, value, `${place} must hold ${name}, such as ${codec.example}, not "${value.text}".`);
    } else if (earlier !== undefined && earlier !== text)
      addFault(set, value, `Line 2 is of object ${text}, but line 1 is of ${earlier}.`);
    else {
      if (value.text === '') notices.addOnce(name, value, `Supplied for blank columns: ${name} = ${text}.`);
      set.values.set(name, { start: value.start, end: value.end, text });
      return true;
    }
    return false;
  }

  private checkEnd(line: TleLine): void {
    const { notices, obstacles } = this.remarks;
    const [given, right] = [part(line, [LINE_LENGTH, LINE_LENGTH]), checksum(line.text)];
    if (given.text === '') notices.addOnce('checksum', line, 'This line has no checksum to check it by.');
    else if (given.text !== right)
      obstacles.add('checksum', given, `The checksum is ${given.text}, but the line's digits give ${right}.`);
    if (line.text.length > LINE_LENGTH) {
      const rest = part(line, [LINE_LENGTH + 1, line.text.length]);
      notices.addOnce(
        'rest',
        rest,
        `What follows column ${LINE_LENGTH} is no part of a TLE, and is left out.`,
      );
    }
  }
}

function hasLayout(set: ElementSet, line: TleLine, fields: readonly TleField[]): boolean {
  const { text } = line;
  if (text.length < LINE_LENGTH - 1) {
    addFault(set, line, `A line of a TLE must have ${LINE_LENGTH} columns, not ${text.length}.`);
    return false;
  }
  const gaps = fields.map(({ columns }, at) =>
    columns[0] - 1 === fields[at - 1]?.columns[1] ? 0 : columns[0] - 1,
  );
  const column = gaps.find((gap) => gap > 0 && !/\s/.test(text[gap - 1]));
  if (column === undefined) return true;
  const message = `Column ${column} must be blank, not "${text[column - 1]}": the fields have slipped.`;
  addFault(set, part(line, [column, column]), message);
  return false;
}
