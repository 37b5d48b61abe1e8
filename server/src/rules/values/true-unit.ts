/** Which unit a number is really in, going by the rest of the message and not only by its label. */
import { lastPlace } from '../../model/views/printed';
import type { Block, Field } from '../../reading/events';
import type { Group } from '../../standards/table';
import { keptWith, remembered } from '../../values/memo';
import { isNumber } from '../../values/number';
import { convertFloat, unitConversion, type UnitConversion } from '../../values/unit-conversion';
import { relateUnits } from '../../values/units';
import { EVIDENCE, logRatio, neighboursOf, type Evidence, type ValueOf } from './unit-evidence';

/** A smaller difference between two misfits may come from rounding. */
const MARGIN = 0.5;

/** To name a unit that the file does not show, the number must be out by a factor of 20 or more. */
const WIDE_MARGIN = 3;

/** Sizes of like quantities differ too much to tell hours from minutes. */
const LEAST_TELLING_RATIO = 50;

/** Unrelated quantities of any size share these units. */
const COMMON_UNITS = ['s', 'h', 'd', 'deg'];

/** The unit that the number must be in; undefined for a pure number. */
export function standardUnit({ keyword }: Field, block: Block): string | undefined {
  return keyword?.unit ?? keyword?.impliedUnit?.(block);
}

/** By the unit wanted, then the unit written. A catalogue repeats its mistake in the same group of every message. */
const conversionsIn = keptWith<Group, (wanted: string) => (written: string) => UnitConversion | undefined>(
  () => remembered((wanted) => remembered((written) => unitConversion(written, wanted))),
);

/** Reads each number in the unit that `unitOf` gives it, or in the standard one if it gives none. */
function assuming(block: Block, unitOf: (field: Field) => string | undefined): ValueOf {
  return (field) => {
    if (!field || !isNumber(field.text)) return undefined;
    const [value, unit, wanted] = [Number(field.text), unitOf(field), standardUnit(field, block) ?? '1'];
    if (!unit || unit === wanted) return value;
    const conversion = conversionsIn(block.group)(wanted)(unit);
    if (conversion) return convertFloat(value, conversion);
    return relateUnits(unit, wanted).kind === 'same' ? value : undefined;
  };
}

function isAlike(field: Field, other: Field): boolean {
  const unit = field.keyword?.unit;
  if (unit === undefined || other.keyword?.unit !== unit) return false;
  return (
    !COMMON_UNITS.includes(unit) || field.name.split('_').some((word) => other.name.split('_').includes(word))
  );
}

/** Like quantities have like sizes, and are printed to like decimals. The decimals count half. */
const likeQuantities: Evidence = {
  keywords: /./,
  subject: 'the numbers beside it',
  misfit(field, block, valueOf) {
    const value = valueOf(field);
    if (!value) return undefined;
    const placeOf = ({ text }: Field, size: number): number => lastPlace(text) * (size / Number(text));
    const misfits = neighboursOf(field, block).flatMap((other) => {
      const size = other.unit !== field.unit && isAlike(field, other) && valueOf(other);
      return size ? logRatio(value, size) + logRatio(placeOf(field, value), placeOf(other, size)) / 2 : [];
    });
    return misfits.length > 0 ? misfits.reduce((sum, misfit) => sum + misfit) / misfits.length : undefined;
  },
};

/** What can tell whether the number is in `unit` or in the standard one, the most telling first. */
function evidenceOn(field: Field, block: Block, unit: string): Evidence[] {
  const ratio = unitConversion(unit, standardUnit(field, block) ?? '1')?.ratio ?? 1;
  const evidence = EVIDENCE.filter(({ keywords }) => keywords.test(field.name));
  return logRatio(ratio, 1) < Math.log(LEAST_TELLING_RATIO) ? evidence : [...evidence, likeQuantities];
}

function isClearlyBetter(misfit: number, than: number, margin: number): boolean {
  return misfit < than / 2 && misfit < than - margin;
}

/**
 * For a field that shows another unit: what its number fits better as it stands than once converted, if
 * anything. The label may be wrong on this field alone, on all that have it, or on every field.
 */
export function evidenceAgainstLabel(field: Field, block: Block): string | undefined {
  const readings = [
    assuming(block, ({ unit }) => unit),
    assuming(block, (each) => (each === field ? undefined : each.unit)),
    assuming(block, ({ unit }) => (unit === field.unit ? undefined : unit)),
    assuming(block, () => undefined),
  ];
  for (const evidence of evidenceOn(field, block, field.unit ?? '')) {
    const [converted, alone, alike, all] = readings.map(
      (valueOf) => evidence.misfit(field, block, valueOf) ?? NaN,
    );
    const isOwnDoubt = [alone, alike].some((misfit) => misfit < converted - MARGIN);
    if (isOwnDoubt || isClearlyBetter(all, converted, MARGIN)) return evidence.subject;
    if (isClearlyBetter(converted, alone, MARGIN)) return undefined;
  }
  return undefined;
}

/** Metres for kilometres and the reverse, or hours for days. */
function otherUsualUnit(unit: string): string | undefined {
  if (unit === 'd') return 'h';
  if (/^km\b/.test(unit)) return unit.slice(1);
  return /^m\b/.test(unit) ? `k${unit}` : undefined;
}

export interface LikelyUnit {
  unit: string;
  /** Completes "the number fits ...". */
  subject: string;
}

/** For a field that shows no unit: another than the standard one, if the rest of the message clearly says so. */
export function likelyUnit(field: Field, block: Block): LikelyUnit | undefined {
  const unit = field.unit ? undefined : otherUsualUnit(field.keyword?.unit ?? '');
  if (unit === undefined) return undefined;
  const isInDoubt = (each: Field): boolean => !each.unit && each.keyword?.unit === field.keyword?.unit;
  const readings = [
    assuming(block, (each) => each.unit),
    assuming(block, (each) => (each === field ? unit : each.unit)),
    assuming(block, (each) => (isInDoubt(each) ? unit : each.unit)),
  ];
  for (const evidence of evidenceOn(field, block, unit)) {
    const [standard, ...others] = readings.map((valueOf) => evidence.misfit(field, block, valueOf) ?? NaN);
    if (others.some((misfit) => isClearlyBetter(misfit, standard, WIDE_MARGIN))) {
      return { unit, subject: evidence.subject };
    }
    if (isClearlyBetter(standard, others[0], MARGIN)) return undefined;
  }
  return undefined;
}
