/** What the rules for units share. */
import type { Field } from '../../message/model';
import type { Encoding, Keyword, Table } from '../../standards/table';
import { asInteger, scaleDecimal, type Factor } from '../../values/decimal';
import { isInteger } from '../../values/number';
import { meansNoUnit, relateUnits, type UnitRelation } from '../../values/units';
import type { RuleContext } from '../rule';
import { shown } from '../wording';
import { allowsSpelling } from './book-differences';
import { inRange } from './numeric';

export function mayShowUnit(keyword: Keyword, table: Table, encoding: Encoding): boolean {
  return keyword.unit !== undefined && (encoding === 'xml' || table.syntax.units !== 'forbidden');
}

/** Undefined when the field shows no unit, or shows the table's in a spelling that is allowed. */
export function unitDifference(
  field: Field,
  keyword: Keyword,
  context: RuleContext,
): UnitRelation | undefined {
  const { unit } = field;
  if (unit === undefined || unit === keyword.unit) return undefined;
  if (keyword.unit === undefined) return meansNoUnit(unit) ? { kind: 'same' } : relateUnits(unit, '1');
  if (allowsSpelling(unit, keyword.unit, context.table, context.encoding)) return undefined;
  // Empty brackets claim no other unit.
  return unit.trim() === '' ? { kind: 'same' } : relateUnits(unit, keyword.unit);
}

/** As the file has it: `[km]`, `(km)` or `km`. */
export function unitAsWritten({ unit = '', unitStyle }: Field): string {
  if (unitStyle === 'bare') return shown(unit);
  return unitStyle === 'round' ? `(${shown(unit)})` : `[${shown(unit)}]`;
}

export interface Conversion {
  text: string;
  /** A result outside the keyword's range suggests that the number was right and only its label wrong. */
  plausible: boolean;
}

/** The field's value times the factor; undefined unless that is exact and suits the keyword's type. */
export function convertValue(field: Field, keyword: Keyword, factor: Factor): Conversion | undefined {
  const numbers: string[] = [];
  for (const number of keyword.type === 'numbers' ? field.text.split(/\s+/) : [field.text]) {
    let scaled = scaleDecimal(number, factor);
    if (scaled && keyword.type === 'integer' && !isInteger(scaled)) scaled = asInteger(scaled);
    if (!scaled || !Number.isFinite(Number(scaled))) return undefined;
    numbers.push(scaled);
  }
  const plausible = numbers.every((number) => inRange(Number(number), keyword.range ?? {}));
  return { text: numbers.join(' '), plausible };
}
