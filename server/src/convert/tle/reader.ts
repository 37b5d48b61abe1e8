/** Two-line element sets, each with or without a line for its name. */
import { CR, LF, type Window } from '../../values/bytes';
import { addValue, COMMENT_KEY, newSet } from '../elements/element-set';
import type { ElementSet, SetReader, Value } from '../elements/element-set';
import type { Remarks } from '../notes';
import { checksum, LINE_LENGTH, nameOf, tleLines, XP_TYPE, type TleField } from './layout';

/** A name may start with a digit too, but is far shorter. */
const ELEMENT_LINE = /^[12]\s.{30}/;
const TYPE_COLUMN = 63;

export class TleReader implements SetReader {
  private readonly lines = tleLines();
  private comments: Value[] = [];
  private name: Value | undefined;
  private first: Value | undefined;

  constructor(
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  step(window: Window, at: number): number {
    const { bytes, base } = window;
    let end = at;
    while (end < window.end && bytes[end] !== LF && bytes[end] !== CR) end++;
    const text = window.text(at, end).trimEnd();
    if (text !== '') this.take({ start: base + at, end: base + end, text });
    return Math.min(end + 1, window.end);
  }

  finish(): void {
    this.abandon();
    for (const comment of this.comments)
      this.remarks.notices.add('comment', comment, 'No element set follows this comment, so it is left out.');
  }

  private take(line: Value): void {
    const { text } = line;
    if (text.startsWith('#')) this.comments.push({ ...line, text: text.slice(1).trim() });
    else if (!ELEMENT_LINE.test(text)) {
      this.abandon();
      this.name = { ...line, text: text.replace(/^0 /, '').trim() };
    } else if (text.startsWith('1')) {
      if (this.first) this.abandon();
      this.first = line;
    } else {
      if (this.first) this.readSet(this.first, line);
      else this.remarks.losses.add('pair', line, 'Line 1 of this element set is missing.');
      this.name = this.first = undefined;
      this.comments = [];
    }
  }

  private abandon(): void {
    const { losses } = this.remarks;
    if (this.first) losses.add('pair', this.first, 'Line 2 of this element set is missing.');
    else if (this.name)
      losses.add('stray', this.name, 'This is neither a line of a TLE nor the name above one.');
    this.name = this.first = undefined;
  }

  private readSet(first: Value, second: Value): void {
    const set = newSet({ start: (this.name ?? first).start, end: second.end });
    const isXp = first.text[TYPE_COLUMN - 1] === XP_TYPE;
    for (const comment of this.comments) addValue(set, COMMENT_KEY, comment, this.remarks);
    if (this.name) set.values.set('OBJECT_NAME', this.name);
    const areRead = [first, second].map(
      (line, at) =>
        this.hasLayout(line, this.lines[at]) &&
        this.lines[at].every((field) => this.readField(set, line, field, nameOf(field, isXp))),
    );
    if (areRead.includes(false)) return;
    this.checkEnd(first);
    this.checkEnd(second);
    this.onSet(set);
  }

  private hasLayout(line: Value, fields: readonly TleField[]): boolean {
    const { text } = line;
    if (text.length < LINE_LENGTH - 1) {
      const message = `A line of a TLE must have ${LINE_LENGTH} columns, not ${text.length}.`;
      this.remarks.losses.add('length', line, message);
      return false;
    }
    const gaps = fields.map(({ columns }, at) =>
      columns[0] - 1 === fields[at - 1]?.columns[1] ? 0 : columns[0] - 1,
    );
    const column = gaps.find((gap) => gap > 0 && !/\s/.test(text[gap - 1]));
    if (column === undefined) return true;
    const message = `Column ${column} must be blank, not "${text[column - 1]}": the fields have slipped.`;
    this.remarks.losses.add('gap', part(line, [column, column]), message);
    return false;
  }

  private readField(set: ElementSet, line: Value, field: TleField, name: string): boolean {
    const { columns, codec, fallback } = field;
    const { losses, notices } = this.remarks;
    const value = part(line, columns);
    if (value.text === '' && fallback === '') return true;
    const text = value.text === '' ? fallback : codec.read(value.text);
    const earlier = set.values.get(name)?.text;
    if (text === undefined) {
      const place = columns[0] === columns[1] ? `Column ${columns[0]}` : `Columns ${columns.join(' to ')}`;
      losses.add(name, value, `${place} must hold ${name}, such as ${codec.example}, not "${value.text}".`);
    } else if (earlier !== undefined && earlier !== text)
      losses.add(name, value, `Line 2 is of object ${text}, but line 1 is of ${earlier}.`);
    else {
      if (value.text === '') notices.addOnce(name, value, `Supplied for blank columns: ${name} = ${text}.`);
      set.values.set(name, { ...value, text });
      return true;
    }
    return false;
  }

  private checkEnd(line: Value): void {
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

function part({ start, end, text }: Value, [first, last]: readonly [number, number]): Value {
  return {
    start: Math.min(start + first - 1, end),
    end: Math.min(start + last, end),
    text: text.slice(first - 1, last).trim(),
  };
}
