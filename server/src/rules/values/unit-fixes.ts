/** The two ways out of another unit: convert the number, or keep it and change the label. */
import { setUnit, setValue, type Fix } from '../../reading/edits';
import type { Block, Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { asInteger } from '../../values/decimal';
import { isInteger } from '../../values/number';
import { convertNumber, unitConversion, type ConvertedNumber } from '../../values/unit-conversion';
import { inRange } from './numeric';
import { evidenceAgainstLabel, likelyUnit, standardUnit } from './true-unit';

export interface UnitAdvice {
  /** Follows the finding's own words, and may be empty. */
  remark: string;
  /** The likeliest first. */
  fixes: Fix[];
}

const FULL_TURN = { min: -360, max: 360 };

/** Undefined unless each of its numbers can be converted, and then suits the keyword's type. */
function convertValue(field: Field, keyword: Keyword, from: string, to: string): ConvertedNumber | undefined {
  const conversion = unitConversion(from, to);
  if (!conversion) return undefined;
  const texts: string[] = [];
  let isExact = true;
  for (const number of keyword.type === 'numbers' ? field.text.split(/\s+/) : [field.text]) {
    const converted = convertNumber(number, conversion);
    if (!converted) return undefined;
    const text =
      keyword.type === 'integer' && !isInteger(converted.text) ? asInteger(converted.text) : converted.text;
    if (text === undefined) return undefined;
    texts.push(text);
    isExact &&= converted.isExact;
  }
  return { text: texts.join(' '), isExact };
}

function isInRange(text: string, { range, unit }: Keyword): boolean {
  const limits = range ?? (unit === 'deg' ? FULL_TURN : {});
  return text.split(/\s+/).every((number) => inRange(Number(number), limits));
}

function conversionFix(
  field: Field,
  { text, isExact }: ConvertedNumber,
  label: string | undefined,
  safe: boolean,
): Fix {
  const title = `Convert to ${text}${label === undefined ? '' : ` [${label}]`}${isExact ? '' : ' (rounded)'}`;
  return {
    title: label === undefined ? `${title} and remove the unit` : title,
    safe: safe && isExact,
    edits: [setValue(field, text), setUnit(field, label)],
  };
}

/** For a field that shows another unit. `label` is the one to show instead, if any. */
export function otherUnitAdvice(
  field: Field,
  keyword: Keyword,
  block: Block,
  label: string | undefined,
): UnitAdvice {
  const keep: Fix = {
    title: `${label === undefined ? 'Remove the unit' : `Relabel as [${label}]`}, keeping the number`,
    safe: false,
    edits: [setUnit(field, label)],
  };
  const converted = convertValue(field, keyword, field.unit ?? '', standardUnit(field, block) ?? '1');
  if (!converted) return { remark: '', fixes: [keep] };
  const fitsRange = isInRange(converted.text, keyword);
  const against =
    !fitsRange && isInRange(field.text, keyword) ? 'its range' : evidenceAgainstLabel(field, block);
  const convert = conversionFix(field, converted, label, fitsRange && against === undefined);
  if (against === undefined) return { remark: '', fixes: [convert, keep] };
  return {
    remark: `; the number fits ${against} better as it stands than converted, so only the label seems wrong`,
    fixes: [keep, convert],
  };
}

/** Empty unless the field shows no unit, and its number seems to be in another than the standard one. */
export function unlabelledAdvice(field: Field, block: Block): UnitAdvice {
  const { keyword } = field;
  const likely = likelyUnit(field, block);
  const converted = likely && keyword?.unit && convertValue(field, keyword, likely.unit, keyword.unit);
  if (!converted) return { remark: '', fixes: [] };
  return {
    remark: `; the number seems to be in ${likely.unit}, since only then does it fit ${likely.subject}`,
    fixes: [conversionFix(field, converted, keyword.unit, false)],
  };
}

/** `fix` writes the standard unit, which would hide that the number is in another. */
export function absentUnitAdvice(field: Field, block: Block, fix: Fix): UnitAdvice {
  const { remark, fixes } = unlabelledAdvice(field, block);
  const doubtful = { ...fix, title: `${fix.title}, keeping the number`, safe: false };
  return { remark, fixes: fixes.length > 0 ? [...fixes, doubtful] : [fix] };
}
