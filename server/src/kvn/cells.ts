/** Cuts a data line into its values. */
import type { RecordItem } from '../message/items';
import { MAX_VALUES } from '../message/limits';
import { newField, type Field } from '../message/model';
import { looksDated } from '../values/time';
import type { Line } from './line';

/** A quoted string, a unit, a date and a clock with a blank between them, or a plain word. */
const TOKEN =
  /['‘][^'‘’]*['’](?= |$)|\[[^[\]]{0,40}\]|(?:\d{1,4}[-/]\w{1,9}(?:[-/]\d{1,4})?|\d{1,4} [A-Za-z]{3,9} \d{2,4}) +\d\d?:\d[^ []*|[^ []+|\[/g;

export function recordItem(
  line: Line,
  first: number,
  valuesStart: number,
  key: RecordItem['key'],
): RecordItem {
  const cells: Field[] = [];
  TOKEN.lastIndex = valuesStart;
  for (
    let match = TOKEN.exec(line.text);
    match && cells.length <= MAX_VALUES;
    match = TOKEN.exec(line.text)
  ) {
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
  const { start, end } = line.span(first, line.trimmedEnd());
  const dated = cells.length > 0 && looksDated(cells[0].text);
  return {
    kind: 'record',
    start,
    end,
    name: undefined,
    key,
    cells,
    paths: undefined,
    dated,
    cutOff: false,
    excused: false,
  };
}
