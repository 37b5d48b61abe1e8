/** Lines that were wrapped or cut off, or cannot be read at all. */
import { joinLines, remove, replaceText } from '../../reading/edits';
import type { Field } from '../../reading/events';
import type { Item, RecordItem } from '../../reading/items';
import type { Report } from '../../reading/observer';
import type { OpenMessage } from '../../reading/open-message';
import type { Window } from '../../values/bytes';
import { looksDated } from '../../values/time';
import { recordItem } from './cells';
import type { Line } from './line';

export const CUT_OFF = 'The file stops in the middle of this line; it seems to have been cut off.';
/** The column counts of an OEM, which is the only message that can end with a data line. */
const OEM_COLUMNS = [7, 10];
/** Producers that print the shortest form of a float vary by a digit or two. */
const MIN_LOST_DIGITS = 3;
const STARTS_AS_NUMBER = /^[-+.]{0,2}\d/;

/** A value, or a unit, that has been wrapped onto a line of its own. */
export function joinsValue(
  line: Line,
  first: number,
  { lastItem: field, plan }: OpenMessage,
  report: Report,
): boolean {
  const end = line.trimmedEnd();
  const text = line.text.slice(first, end);
  const isUnit = /^\[[^[\]]*\]$/.test(text);
  if (field?.kind !== 'field' || !(isUnit ? !field.text.endsWith(']') : field.text === '')) return false;
  if (!isUnit && !/^[^ =]+(?: +\[[^[\]]*\])?$/.test(text)) return false;
  // After an empty frame, a number is the first row of a matrix.
  const takesName = plan.fields.get(field.name)?.[0].keyword?.registries !== undefined;
  if (takesName && plan.rows.length > 0 && STARTS_AS_NUMBER.test(text)) return false;
  const span = line.span(first, end);
  const fix = {
    title: 'Join the lines',
    // A word on its own may as well be the end of an e-mail.
    safe: isUnit || STARTS_AS_NUMBER.test(text),
    edits: [joinLines(field, span)],
  };
  report('wrapped-line', span, `This belongs on the line of ${field.name}, above.`, fix);
  field.valueSpan = { start: field.text ? field.valueSpan.start : span.start, end: span.end };
  field.text = field.text ? `${field.text} ${text}` : text;
  field.end = span.end;
  if (field.valueOffsets) field.valueOffsets = undefined;
  return true;
}

/** Values without a keyword, after a record that has one. */
export function restOfRecord(
  line: Line,
  first: number,
  { lastItem, run }: OpenMessage,
): RecordItem | undefined {
  const last: Item | undefined = lastItem ?? run?.held;
  const follows =
    last?.kind === 'record' && last.key && STARTS_AS_NUMBER.test(line.text.slice(first, first + 3));
  return follows ? recordItem(line, first, first, undefined) : undefined;
}

/** Whether the line at `at` starts with a time or a keyword. It looks only at bytes that every window is sure to hold. */
export function beginsAnew(window: Window, at: number): boolean {
  const head = /^[ \t]*([^\s=]*)[ \t]*(=?)/.exec(window.text(at, Math.min(at + 60, window.end)))!;
  return head[2] === '' ? looksDated(head[1]) : /^[A-Za-z]/.test(head[1]);
}

export function reportUnreadable(line: Line, first: number, { lastItem }: OpenMessage, report: Report): void {
  const span = line.span(first, line.trimmedEnd());
  const toComment = {
    title: 'Make it a comment',
    safe: false,
    edits: [replaceText(line.span(first, first), 'COMMENT ')],
  };
  if (lastItem?.kind === 'comment') {
    report(
      'wrapped-line',
      span,
      'This line seems to go on from the comment above, so it needs a COMMENT of its own.',
      toComment,
    );
    return;
  }
  const text = 'This line is not a keyword with a value, a comment, or data that this message can hold.';
  report('invalid-line', span, text, toComment, {
    title: 'Remove the line',
    safe: false,
    edits: [remove(span)],
  });
}

/** A file that is cut inside its last number is still well-formed. Only that number's neighbours show it. */
export function checkLastDigits({ cells }: RecordItem, report: Report): void {
  if (!OEM_COLUMNS.includes(cells.length)) return;
  const [a, b, last] = cells.slice(-3).map(({ text }) => /^[-+]?\d+\.(\d*)/.exec(text)?.[1].length ?? 0);
  const [before, cell] = cells.slice(-2);
  const lacksExponent = /\d[eE][-+]\d\d$/.test(before.text) && !/[eE][-+]?\d\d+$/.test(cell.text);
  if (a !== b || !(last <= b - MIN_LOST_DIGITS || lacksExponent) || /^0(?:\.0)?$/.test(cell.text)) return;
  const text =
    'The file stops right after this number, which is shorter than those before it; it may have been cut off.';
  report('cut-off-value', cell, text);
}

/** The same for a keyword's number, which shows it by lacking the unit that the line above has. */
export function checkLastUnit(field: Field, { plan, lastItem }: OpenMessage, report: Report): void {
  const hasUnit = plan.fields.get(field.name)?.[0].keyword?.unit !== undefined;
  const followsUnit = lastItem?.kind === 'field' && lastItem.text.endsWith(']');
  if (!hasUnit || !followsUnit || !/^[-+.\d]+$/.test(field.text)) return;
  const text =
    'The file stops right after this number, which has no unit as the one before it has; it may have been cut off.';
  report('cut-off-value', field.valueSpan, text);
}
