/** The sigma of a variance. */
import type { Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { figure } from '../../values/figures';
import { isNumber } from '../../values/number';
import { joined } from '../../values/text';
import { escaped } from '../markdown';
import { recordSigmas } from '../preview/sigmas';
import type { ColumnSubject } from './subject';

/** CR_R, CX_DOT_X_DOT, CDRG_DRG. */
const DIAGONAL = /^C([A-Z_]+)_\1$/;

function sigmaNote(sigma: number, unit: string | undefined): string | undefined {
  return Number.isFinite(sigma)
    ? `One sigma is **${escaped(joined(' ', figure(sigma), unit))}**.`
    : undefined;
}

/** Lengths are given in metres, as people speak of them. */
export function fieldSigma(field: Field): string | undefined {
  const squared = field.keyword?.unit;
  if (!squared || !DIAGONAL.test(field.keyword!.name)) return undefined;
  const unit = squared.replace(/\*\*(\d)/g, (_, power: string) =>
    power === '2' ? '' : `**${Number(power) / 2}`,
  );
  const sigma = Math.sqrt(numberOf(field) ?? NaN);
  return unit.startsWith('km') ? sigmaNote(sigma * 1000, unit.slice(1)) : sigmaNote(sigma, unit);
}

/** In an OCM's or an ACM's covariance line. */
export function columnSigma({ layout, block, column, text }: ColumnSubject): string | undefined {
  if (block.group.id !== 'cov' || !text || !isNumber(text)) return undefined;
  const sigma = recordSigmas(layout, block).get(column);
  return sigma && sigmaNote(sigma.of(Number(text)), sigma.unit);
}
