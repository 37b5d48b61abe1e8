/** Pieces of the findings' messages. */
import type { Field, Marker, Neighbour, Span } from '../reading/events';
import type { Encoding, Table } from '../standards/table';
import { codePoint } from '../values/bytes';
import { grouped } from '../values/number';

const MAX_LISTED = 6;
const MAX_SHOWN = 48;

/** Text from the file, cut short and with its invisible characters named. */
export function shown(text: string): string {
  const short = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN - 3)}...` : text;
  return short.replace(/\p{C}/gu, (character) => `<${codePoint(character)}>`);
}

export function quoted(text: string): string {
  return `"${shown(text)}"`;
}

/** "A, B and C", or "A, B, C and 18 more". */
export function listed(names: readonly string[], conjunction = 'and', most = MAX_LISTED): string {
  const items = names.length > most ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "A, B or C", with none left out. */
export function alternatives(choices: readonly (string | number)[]): string {
  return listed(choices.map(String), 'or', Infinity);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function tableName({ type, version, draft }: Table): string {
  return draft ? `the ${draft} of ${type}` : `${type} ${version}`;
}

export function markerName(kind: Marker['kind'], name: string, encoding: Encoding): string {
  return encoding === 'kvn' ? name : kind === 'open' ? `<${name}>` : `</${name}>`;
}

/** A keyword or marker as the user would write it. */
export function nameOf(item: Neighbour | Field | Marker, encoding: Encoding): string {
  return 'kind' in item && item.kind !== 'field' ? markerName(item.kind, item.name, encoding) : item.name;
}

/** What a sentence about a time begins with. A KVN data line does not show the name of its time's column. */
export function timeName(field: Field, encoding: Encoding): string {
  return encoding === 'kvn' && field.cells?.[0] === field ? 'The time tag' : field.name;
}

/** The part of an item to underline when it is only the neighbour of a fault. */
export function labelOf(item: Neighbour | Field | Marker): Span {
  return 'nameSpan' in item ? item.nameSpan : item;
}
