/** Parts a KVN value from its unit, once the keyword is known: a text that ends in `[3]` has none. */
import type { Dialect } from '../../reading/dialect';
import type { Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { toUtf8 } from '../../values/bytes';

const ROUND_UNIT = /\((?=[^\d()])[^()]*(?:\([^()]*\)[^()]*)?\)$/;
const BARE_UNIT =
  // eslint-disable-next-line regexp/no-super-linear-move -- tried on no more than MAX_ODD_UNIT_LINE characters
  /(?<=^[+-]?[\d.,]+(?:[eEdD][+-]?\d+)?(?: +[+-]?[\d.][\d.eE+-]*)*)(?: +|(?![eEdDxX]))((?:1\/)?[a-zA-Z%°µ][\w*/^²³°.()-]*)$/;
const MAX_ODD_UNIT_LINE = 200;

function isNumeric({ type }: Keyword): boolean {
  return type === 'number' || type === 'integer' || type === 'numbers';
}

function split(field: Field, unitStart: number, style: NonNullable<Field['unitStyle']>): void {
  const { text, valueSpan, valueOffsets } = field;
  const shown = text.slice(unitStart);
  const value = text.slice(0, unitStart).trimEnd();
  const oneByteEach = valueSpan.end - valueSpan.start === text.length;
  const length = (part: string): number => (oneByteEach ? part.length : toUtf8(part).length);
  const valueEnd = Math.min(valueSpan.start + (valueOffsets?.[value.length] ?? length(value)), valueSpan.end);
  const unitFrom = valueOffsets ? valueSpan.start + valueOffsets[unitStart] : valueSpan.end - length(shown);
  field.text = value;
  field.unit = style === 'bare' ? shown : shown.slice(1, -1).trim();
  field.unitStyle = style;
  field.unitSpan = { start: Math.max(unitFrom, valueEnd), end: valueSpan.end };
  field.valueSpan = { start: valueSpan.start, end: valueEnd };
}

/** A unit may hold one more pair, as `[1/[Earth radii]]` does (CCSDS 502.0-B-3, table 4-3). */
function openingBracket(text: string): number {
  const inner = text.lastIndexOf('[');
  const outer = inner > 0 && text.endsWith(']]') ? text.lastIndexOf('[', inner - 1) : -1;
  return outer >= 0 && !text.slice(outer, inner).includes(']') ? outer : inner;
}

function resolve(field: Field, keyword: Keyword): void {
  const { text } = field;
  const last = text.charCodeAt(text.length - 1);
  if (last === 0x5d) {
    const open = openingBracket(text);
    // A whole value in brackets is a list or a vector, unless it is all that is left of an empty number.
    const isUnit = open > 0 ? keyword.type !== 'list' : !/^\[[\s\d.,eE+-]+\]$/.test(text);
    const mayHaveUnit = keyword.unit !== undefined || !(keyword.type === 'text' || keyword.type === 'list');
    if (open >= 0 && isUnit && mayHaveUnit) split(field, open, 'square');
    return;
  }
  if (!(isNumeric(keyword) || keyword.unit) || text.length > MAX_ODD_UNIT_LINE) return;
  if (last >= 0x30 && last <= 0x39 && !text.includes(' ')) return;
  const round = ROUND_UNIT.exec(text);
  if (round && /[\d. ]$/.test(text.slice(0, round.index))) split(field, round.index, 'round');
  else if (keyword.unit) {
    const bare = BARE_UNIT.exec(text);
    if (bare) split(field, text.length - bare[1].length, 'bare');
  }
}

export const kvnDialect: Dialect = { encoding: 'kvn', resolve, arrange: () => undefined };
