/** Tells at a glance that no value rule has anything to say of a field, as is so for nearly every field. */
import type { Field } from '../../reading/events';
import { highest, lowest } from '../../reading/layout';
import { standardNumberOf } from '../../reading/values';
import type { Encoding, Keyword, Table } from '../../standards/table';
import { isOrdinaryTime } from '../../values/time';
import { missingUnit } from './missing-unit';
import { isTime } from './time-system';
import { mayShowUnit } from './unit-shown';

const enum Kind {
  Number,
  Integer,
  Time,
  /** Known to be right only by having been checked before. */
  Other,
}

function kindOf({ type, values, registries, pattern }: Keyword): Kind {
  if (values || registries || pattern) return Kind.Other;
  return type === 'number'
    ? Kind.Number
    : type === 'integer'
      ? Kind.Integer
      : type === 'time'
        ? Kind.Time
        : Kind.Other;
}

export class WellFormedValue {
  private readonly kind: Kind;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly unit: string | undefined;
  private readonly needsUnit: boolean;
  private readonly isTime: boolean;
  private lastRightText: string | undefined = undefined;

  constructor(keyword: Keyword, table: Table, encoding: Encoding) {
    this.kind = kindOf(keyword);
    this.lowest = lowest(keyword);
    this.highest = highest(keyword);
    this.unit = mayShowUnit(keyword, table, encoding) ? keyword.unit : undefined;
    this.needsUnit = missingUnit.field!.applies(keyword, table, encoding);
    this.isTime = isTime(keyword);
  }

  fits(field: Field): boolean {
    if (!this.hasOwnUnit(field)) return false;
    if (this.kind === Kind.Other) return field.text === this.lastRightText;
    if (this.kind === Kind.Time) return isOrdinaryTime(field.text);
    const value = standardNumberOf(field);
    if (!(value >= this.lowest && value <= this.highest)) return false;
    return this.kind === Kind.Number || /^\d{1,9}$/.test(field.text);
  }

  /** The value rules have found nothing in it. What they say of a time depends on its block too. */
  noteRight(field: Field): void {
    if (!this.isTime && this.hasOwnUnit(field)) this.lastRightText = field.text;
  }

  private hasOwnUnit({ unit, unitStyle, unitSpan, valueSpan, bare }: Field): boolean {
    if (unit === undefined) return !this.needsUnit;
    if (unit !== this.unit || bare) return false;
    return unitStyle === undefined || (unitStyle === 'square' && unitSpan!.start > valueSpan.end);
  }
}
