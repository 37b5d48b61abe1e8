/** Pieces of messages about a file's structure. */
import type { Field, Marker, Neighbour, Span } from '../message/model';
import type { Encoding, Table } from '../standards/table';
import { grouped } from '../values/number';

const MAX_LISTED = 6;

/** "A, B and C", or "A, B, C and 18 more". */
export function listed(names: readonly string[], conjunction = 'and', most = MAX_LISTED): string {
  const shown = names.length > most ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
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

/** The part of an item to underline when it is only the neighbour of a fault. */
export function labelOf(item: Neighbour | Field | Marker): Span {
  return 'nameSpan' in item ? item.nameSpan : item;
}
