/** A field's value as a number or a time, for rules that compare values. Undefined when it is not one. */
import type { Instant } from '../values/instant';
import { isNumber } from '../values/number';
import { standardNumber } from '../values/scan-number';
import { isElapsedSystem, parseOffset, parseTime } from '../values/time';
import type { Block, DataRecord, Field } from './events';

/** NaN unless the text is a number in the standard's own form. */
export function standardNumberOf(field: Field): number {
  if (field.standardNumber === Infinity) field.standardNumber = standardNumber(field.text);
  return field.standardNumber;
}

/** Undefined too when the unit shown is not the table's, since the number's meaning is then in doubt. */
export function numberOf(field: Field | undefined): number | undefined {
  if (!field) return undefined;
  if (field.unit !== undefined && field.keyword?.unit && field.unit !== field.keyword.unit) return undefined;
  let value = standardNumberOf(field);
  if (Number.isNaN(value) && isNumber(field.text)) value = Number(field.text);
  return Number.isFinite(value) ? value : undefined;
}

export function timeOf(field: Field | undefined, block: Block): Instant | undefined {
  if (!field) return undefined;
  const time = parseTime(field.text) ?? parseElapsed(field, block);
  return time ?? (field.keyword?.type === 'timeOrOffset' ? parseOffset(field.text) : undefined);
}

function parseElapsed(field: Field, block: Block): Instant | undefined {
  const elapsed = !field.keyword?.utc && isElapsedSystem(block.value('TIME_SYSTEM'));
  return elapsed ? parseTime(field.text, true) : undefined;
}

/** The quotes that keep a text together on a KVN line are no part of it (CCSDS 510.0-W-14, 4.4.5.4). */
export function bareText(record: DataRecord, column: number): string {
  const text = record.text(column);
  return record.records.form === 'mnemonic' ? text.replace(/^'(.*)'$/, '$1') : text;
}
