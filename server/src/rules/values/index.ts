import type { Rule } from '../rule';
import { capitalsOnly } from './capitals-only';
import { emptyMandatoryValue } from './empty-mandatory-value';
import { emptyOptionalValue } from './empty-optional-value';
import { emptyValue } from './empty-value';
import { invalidNumber } from './invalid-number';
import { invalidTime } from './invalid-time';
import { invalidValue } from './invalid-value';
import { leapSecond } from './leap-second';
import { longNumber } from './long-number';
import { missingUnit } from './missing-unit';
import { numberStyle } from './number-style';
import { outOfRange } from './out-of-range';
import { recommendedFormat } from './recommended-format';
import { unexpectedUnit } from './unexpected-unit';
import { unitSpelling } from './unit-spelling';
import { unregisteredValue } from './unregistered-value';
import { valueCase } from './value-case';
import { valueFormat } from './value-format';
import { wrongUnit } from './wrong-unit';
import { zuluOutsideUtc } from './zulu-outside-utc';

/** These are for an empty value, and no other rule is. */
export const emptyValueRules: Rule[] = [emptyMandatoryValue, emptyValue, emptyOptionalValue];

export const valueRules: Rule[] = [
  wrongUnit,
  unitSpelling,
  unexpectedUnit,
  missingUnit,
  invalidTime,
  leapSecond,
  invalidNumber,
  numberStyle,
  longNumber,
  outOfRange,
  invalidValue,
  unregisteredValue,
  valueCase,
  capitalsOnly,
  valueFormat,
  recommendedFormat,
  ...emptyValueRules,
];

/** These compare a value with the rest of its message, so they see well-formed values too. */
export const contextRules: Rule[] = [zuluOutsideUtc];
