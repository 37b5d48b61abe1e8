import type { Field, Span } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { Keyword, Scope, ValueType } from '../../standards/table';
import type { Places } from './places';
import type { Value } from './types';

const NUMERIC: readonly (ValueType | undefined)[] = ['number', 'integer', 'timeOrOffset'];

export function unitOf(keyword: Keyword | undefined, scope: Scope): string | undefined {
  return keyword?.unit ?? keyword?.impliedUnit?.(scope);
}

/** The place is found only when it is asked for, since that reads the input. */
export function placedValue(value: Omit<Value, 'place'>, span: Span, places: Places): Value {
  return Object.freeze({
    ...value,
    get place() {
      return places.of(span);
    },
  });
}

export function valueOf(field: Field, scope: Scope, places: Places): Value {
  const { name, text, keyword, unit = unitOf(keyword, scope) } = field;
  // An identifier such as OBJECT_DESIGNATOR is no number, though it may look like one.
  const isNumeric = NUMERIC.includes(keyword?.type) || keyword?.prefix === true;
  const number = (isNumeric ? numberOf({ ...field, unit: undefined }) : undefined) ?? NaN;
  return placedValue({ keyword: name, text, number, unit }, field.valueSpan, places);
}
