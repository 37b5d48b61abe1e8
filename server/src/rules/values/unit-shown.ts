/** What the rules for units share. */
import type { Field } from '../../reading/events';
import type { Encoding, Keyword, Table } from '../../standards/table';
import { meansNoUnit, relateUnits, type UnitRelation } from '../../values/units';
import type { RuleContext } from '../rule';
import { shown } from '../wording';
import { allowsSpelling } from './book-differences';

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
