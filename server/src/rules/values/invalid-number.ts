import type { Block, Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { asInteger } from '../../values/decimal';
import { diagnoseNumber, isInteger, isNumber } from '../../values/number';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { alternatives, quoted, shown } from '../wording';
import { removePlaceholder } from './emptiness';
import { inRange, isNumeric, KVN_INTEGERS } from './numeric';
import { changePart, partsOf, type Part } from './parts';
import { mayShowUnit } from './unit-shown';

const USUAL_NUMBER = /^[+-]?\d{1,30}(?:\.\d*)?(?:[eE][+-]?\d\d?)?$/;
const USUAL_INTEGER = /^[+-]?\d{1,9}$/;
/** In much of Europe, 12.000 is twelve thousand. */
const THOUSANDS_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const UNCLOSED_UNIT = /^([\d.eE+-]{1,40})\s*\[([^\]]{0,40})$/;
const NOT_FINITE = /^[+-]?(?:[qs]?nan(?:\(\w*\))?|inf(?:inity)?|∞|1\.#[a-z]+\d*)$/i;

function reportUnreadable(
  field: Field,
  keyword: Keyword,
  part: Part,
  block: Block,
  context: RuleContext,
): void {
  const whole = keyword.type === 'integer';
  const repair = diagnoseNumber(part.text);
  const readings = (repair?.readings ?? []).flatMap((reading) =>
    whole ? (asInteger(reading) ?? []) : reading,
  );
  if (repair && readings.length > 0) {
    const safe = (reading: string): boolean =>
      repair.certain && Number.isFinite(Number(reading)) && inRange(Number(reading), keyword.range ?? {});
    const fixes = readings.map((reading) => changePart(field, part, reading, safe(reading)));
    const advice = readings.length > 1 ? `${alternatives(readings)}, whichever is meant` : readings[0];
    context.report(part.span, `${field.name} has ${repair.cause}; write ${advice}.`, ...fixes);
    return;
  }
  const kind = NOT_FINITE.test(part.text) ? 'a finite number' : whole ? 'a whole number' : 'a number';
  const subject = keyword.type === 'numbers' ? `Each part of ${field.name}` : field.name;
  const fixes = removePlaceholder(field, keyword, block);
  const advice = fixes.length > 0 ? '; leave it out if there is no value' : '';
  context.report(part.span, `${subject} must be ${kind}, not ${quoted(part.text)}${advice}.`, ...fixes);
}

function checkInteger(field: Field, keyword: Keyword, context: RuleContext): void {
  const { name, text, valueSpan } = field;
  if (!isInteger(text)) {
    const readings = [asInteger(text) ?? [], THOUSANDS_POINT.test(text) ? text.replace('.', '') : []].flat();
    const isCertain = !THOUSANDS_POINT.test(text) && inRange(Number(text), keyword.range ?? {});
    const fixes = readings.map((digits) => changeValue(field, digits, isCertain));
    context.report(
      valueSpan,
      `${name} must be a whole number in plain digits, not ${shown(text)}.`,
      ...fixes,
    );
  } else if (
    context.encoding === 'kvn' &&
    context.table.type !== 'NHM' &&
    !inRange(Number(text), KVN_INTEGERS)
  ) {
    // The keyword's own range says more, and has its own rule.
    if (Number.isFinite(Number(text)) && !inRange(Number(text), keyword.range ?? {})) return;
    const limits = `from ${KVN_INTEGERS.min} to ${KVN_INTEGERS.max}`;
    context.report(valueSpan, `${name} is too large for an integer, which runs ${limits}.`);
  }
}

function checkPart(field: Field, keyword: Keyword, part: Part, block: Block, context: RuleContext): void {
  if (!isNumber(part.text)) reportUnreadable(field, keyword, part, block, context);
  else if (keyword.type === 'integer') checkInteger(field, keyword, context);
  else if (!Number.isFinite(Number(part.text))) {
    context.report(part.span, `${field.name} is too large: a number must not exceed about 1.798E+308.`);
  }
}

/** Whether it reported. Commas and brackets spoil every part, so they are one finding on the whole. */
function checkVectorShape(field: Field, keyword: Keyword, context: RuleContext): boolean {
  const { name, text, valueSpan } = field;
  const { lengths } = keyword;
  const written = text.split(/\s+/);
  const fits = (count: number): boolean => lengths?.includes(count) ?? true;
  const items = text
    .replace(/^[[({]\s*|[\])}]$/g, '')
    .trim()
    .split(/[\s,;]+/);
  if (!written.every(isNumber) && items.every(isNumber) && fits(items.length)) {
    // Commas may be decimal ones without a length to go by, or where blanks part other numbers.
    const safe = items.length === written.length || (written.length === 1 && !fits(1));
    const fix = changeValue(field, items.join(' '), safe);
    context.report(valueSpan, `${name} must have only blanks around its numbers.`, fix);
    return true;
  }
  if (fits(written.length)) return false;
  context.report(
    valueSpan,
    `${name} must hold ${alternatives(lengths ?? [])} numbers, not ${written.length}.`,
  );
  return true;
}

/** Whether it reported. The scanner leaves an unclosed unit, as in `85.4 [`, in the value. */
function checkUnclosedUnit(field: Field, keyword: Keyword, context: RuleContext): boolean {
  const [, number, unit] = UNCLOSED_UNIT.exec(field.text) ?? [];
  if (!number || !isNumber(number) || field.unit !== undefined || field.bare) return false;
  const wanted = mayShowUnit(keyword, context.table, context.encoding) ? keyword.unit : undefined;
  const mended = wanted && context.encoding === 'kvn' ? `${number} [${wanted}]` : number;
  // What is left of the unit may have been the start of another one.
  const fix = changeValue(field, mended, unit === keyword.unit);
  context.report(
    field.valueSpan,
    `The unit of ${field.name} lacks its closing bracket; write ${mended}.`,
    fix,
  );
  return true;
}

export const invalidNumber: Rule = {
  id: 'invalid-number',
  severity: 'error',
  docs: {
    summary: 'A numeric value is not a number of the kind that its keyword takes.',
    detail:
      'It finds decimal commas, Fortran exponents such as `1.0D+03`, typographic minus signs, `NaN` and `Inf`, ' +
      'numbers too large for a double, a fraction or more than 32 bits where an integer belongs, and vectors of ' +
      'the wrong length. `1,500` may mean 1.5 or 1500, so both are offered and neither is applied by itself. ' +
      'An optional keyword that holds `NaN` or `null` can be removed.',
    reference: 'CCSDS 502.0-B-3, 7.5.4 to 7.5.8 and 7.6',
    example: { file: 'orbit.opm', good: 'MASS = 850.0 [kg]', bad: 'MASS = 850,0 [kg]' },
  },
  field: {
    applies: isNumeric,
    check(field, keyword, block, context): void {
      if (keyword.type === 'numbers') {
        if (checkVectorShape(field, keyword, context)) return;
      } else if ((keyword.type === 'number' ? USUAL_NUMBER : USUAL_INTEGER).test(field.text)) return;
      if (checkUnclosedUnit(field, keyword, context)) return;
      for (const part of partsOf(field, keyword)) checkPart(field, keyword, part, block, context);
    },
  },
};
