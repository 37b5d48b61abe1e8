/** Cuts a data line into its values. */
import { replaceText } from '../../reading/edits';
import { newField, type Field } from '../../reading/events';
import { newRecordItem, type RecordItem } from '../../reading/items';
import { MAX_VALUES } from '../../reading/limits';
import type { Report } from '../../reading/observer';
import type { Line } from './line';

/** A quoted string, a unit, a date and a clock with a blank between them, or any other word. */
const TOKEN =
  /['‘][^'‘’]*['’](?= |$)|\[[^[\]]{0,40}\]|(?:\d{1,4}[-/]\w{1,9}(?:[-/]\d{1,4})?|\d{1,4} [A-Za-z]{3,9} \d{2,4}) +\d\d?:\d[^ []*|[^ []+|\[/g;

/** A time and numbers, as a spreadsheet saves them. Where commas part them, points must show the fractions. */
const WITH_COMMAS = /^[\d-]{8,10}T[\d:.]+Z?(?: *, *[-+]?\d+\.\d*(?:[eE][-+]?\d+)?){3,40} *$/;
const WITH_SEMICOLONS = /^[\d-]{8,10}T[\d:.,]+Z?(?: *; *[-+]?[\d.,]+(?:[eE][-+]?\d+)?){3,40} *$/;

/** A data line that has no keyword. */
export function bareRecord(line: Line, first: number, report: Report): RecordItem {
  const text = line.text.slice(first);
  const separator = WITH_COMMAS.test(text) ? ',' : WITH_SEMICOLONS.test(text) ? ';' : undefined;
  if (!separator) return recordItem(line, first, first, undefined);
  const spans = [...line.text.matchAll(new RegExp(separator, 'g'))].map(({ index }) =>
    line.span(index, index + 1),
  );
  const fix = { title: 'Change to blanks', safe: true, edits: spans.map((span) => replaceText(span, ' ')) };
  report(
    'invalid-line',
    spans[0],
    `The values of a data line must be parted by blanks, not "${separator}".`,
    fix,
  );
  return recordItem(line, first, first, undefined, line.text.replaceAll(separator, ' '));
}

export function recordItem(
  line: Line,
  first: number,
  valuesStart: number,
  key: RecordItem['key'],
  lineText = line.text,
): RecordItem {
  const cells: Field[] = [];
  TOKEN.lastIndex = valuesStart;
  for (let match = TOKEN.exec(lineText); match && cells.length <= MAX_VALUES; match = TOKEN.exec(lineText)) {
    const [text] = match;
    const span = line.span(match.index, match.index + text.length);
    const previous = cells.at(-1);
    if (previous && !previous.unitSpan && text.length > 1 && text.startsWith('[')) {
      previous.unit = text.slice(1, -1).trim();
      previous.unitStyle = 'square';
      previous.unitSpan = span;
    } else {
      const cell = newField('', text, span, span, span);
      cell.bare = true;
      cells.push(cell);
    }
  }
  return newRecordItem(line.span(first, line.trimmedEnd()), { key, cells });
}
