/** Whether two values say the same, however each is spelled. */
import type { RecordBatch } from '../../reading/batch';
import type { Block, Field } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { valueKey } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import { addDecimals } from '../../values/decimal';
import { compareInstants, type Instant } from '../../values/instant';
import { isNumber } from '../../values/number';
import { dateOf } from '../../values/time-arithmetic';
import { convertNumber, unitConversion } from '../../values/unit-conversion';
import { relateUnits } from '../../values/units';

/** No two numbers this short share a float. */
const EXACT_LENGTH = 15;

function isSameNumber(a: string, b: string): boolean {
  if (!isNumber(a) || !isNumber(b) || Number(a) !== Number(b)) return false;
  if (a.length <= EXACT_LENGTH && b.length <= EXACT_LENGTH) return true;
  const negated = b.startsWith('-') ? b.slice(1) : `-${b.replace(/^\+/, '')}`;
  return !/[1-9]/.test(addDecimals(a, negated) ?? '1');
}

/** An underscore is a blank, and so are several (CCSDS 502.0-B-3, 7.5.9). Only free text has a case (7.5.3). */
function isSameText(a: string, b: string, keyword: Keyword): boolean {
  if (keyword.values || keyword.registries || keyword.suggestions) return valueKey(a) === valueKey(b);
  return a.replace(/[\s_]+/g, ' ') === b.replace(/[\s_]+/g, ' ');
}

function isSameList(a: string[], b: string[], isSame: (a: string, b: string) => boolean): boolean {
  return a.length === b.length && a.every((each, at) => isSame(each.trim(), b[at].trim()));
}

/** For values in one unit. */
export function isSameValue(a: string, b: string, keyword: Keyword | undefined): boolean {
  if (a === b) return true;
  switch (keyword?.type) {
    case 'numbers':
      return isSameList(a.split(/\s+/), b.split(/\s+/), (x, y) => x === y || isSameNumber(x, y));
    case 'list':
      return isSameList(a.split(','), b.split(','), (x, y) => isSameText(x, y, keyword));
    case 'text':
      return isSameText(a, b, keyword);
    default:
      return isSameNumber(a, b);
  }
}

interface Quantity {
  text: string;
  unit: string | undefined;
}

function isSameQuantity(a: Quantity, b: Quantity, keyword: Keyword | undefined): boolean {
  if (a.unit === b.unit || !a.unit || !b.unit || relateUnits(b.unit, a.unit).kind === 'same')
    return isSameValue(a.text, b.text, keyword);
  const conversion = unitConversion(b.unit, a.unit);
  const converted = conversion && convertNumber(b.text, conversion);
  return converted?.isExact === true && isSameNumber(a.text, converted.text);
}

/** Gives a block's times as dates, where it can. */
export function datesIn(block: Block): (time: Instant) => Instant {
  const [epoch, system] = [timeOf(block.find('EPOCH_TZERO'), block), block.value('TIME_SYSTEM')];
  return (time) => (epoch ? dateOf(time, epoch, system) : time);
}

/** Relative times come before dates. */
export function compareTimes(a: Instant, b: Instant): number {
  return Number(b.relative) - Number(a.relative) || compareInstants(a, b);
}

export interface PlacedField {
  field: Field;
  block: Block;
}

function timeIn({ field, block }: PlacedField): Instant | undefined {
  const time = field.keyword?.type.startsWith('time') ? timeOf(field, block) : undefined;
  return time?.relative ? datesIn(block)(time) : time;
}

export function isSameField(a: PlacedField, b: PlacedField): boolean {
  const [timeA, timeB] = [timeIn(a), timeIn(b)];
  if (timeA && timeB) return compareTimes(timeA, timeB) === 0;
  const [first, second] = [a.field, b.field].map(({ text, unit, keyword }) => ({
    text,
    unit: unit ?? keyword?.unit,
  }));
  return isSameQuantity(first, second, a.field.keyword);
}

function cellOf(batch: RecordBatch, record: number, column: number): Quantity {
  const unit = batch.otherUnit(record, column) ?? batch.layout(record).columns.at(column)?.unit;
  return { text: batch.text(record, column), unit };
}

/** All but their times. Numbers are compared as floats, which spares decoding a long file. */
export function isSameRecord(a: RecordBatch, atA: number, b: RecordBatch, atB: number): boolean {
  const { key, columns } = a.layout(atA);
  const width = a.width(atA);
  if (width !== b.width(atB) || key !== b.layout(atB).key) return false;
  const hasUnits = a.columns.otherUnits.size + b.columns.otherUnits.size > 0;
  for (let column = 1; column < width; column++) {
    if (!hasUnits && a.number(atA, column) === b.number(atB, column)) continue;
    if (!isSameQuantity(cellOf(a, atA, column), cellOf(b, atB, column), columns.at(column))) return false;
  }
  return true;
}
