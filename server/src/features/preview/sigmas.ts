/** The square roots of a covariance's diagonal. */
import { covarianceLayout } from '../../model/views/covariance-layout';
import { covarianceSet } from '../../model/views/element-set';
import { STATE_KEYWORDS } from '../../model/views/trajectory';
import type { Block } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { RecordLayout } from '../../standards/table';
import { familyOf, type Placing } from './columns';

export interface Sigma extends Placing {
  /** NaN for a negative variance. */
  of(variance: number): number;
}

const ORBIT_AXES = /^(?:RTN|RSW|RIC|QSW|UVW|TNW|NTW|VNC|VNB)(?:_|$)/;

export function covarianceFrame(block: Block): string | undefined {
  return block.value('COV_REF_FRAME') ?? block.value('REF_FRAME');
}

/** Lengths are given in metres, as people speak of them. */
function sigmaOf(element: string, unit: string | undefined, frame: string | undefined): Sigma {
  const inKm = /^km(?:\/s(?:\*\*2)?)?$/.test(unit ?? '');
  const axes = ORBIT_AXES.test(frame ?? '') ? frame : undefined;
  return {
    title: `${familyOf(element)}, one sigma`,
    caption: frame && `in ${frame}`,
    unit: inKm ? unit?.slice(1) : unit,
    name: element.replace(/^[XYZ](?=$|_D)/, (axis) => axes?.['XYZ'.indexOf(axis)] ?? axis),
    digits: 5,
    of: (variance) => Math.sqrt(variance) * (inKm ? 1000 : 1),
  };
}

/** Of a matrix with a keyword for each entry, CX_X to CZ_DOT_Z_DOT. */
export function matrixSigmas(matrix: Block): (Sigma & { value: number; offset: number })[] {
  return STATE_KEYWORDS.flatMap((name, at) => {
    const field = matrix.field(`C${name}_${name}`);
    const sigma = sigmaOf(name, at < 3 ? 'km' : 'km/s', covarianceFrame(matrix));
    return field ? [{ ...sigma, value: sigma.of(numberOf(field) ?? NaN), offset: field.start }] : [];
  });
}

/** Of an OCM's or an ACM's covariance lines, by column. Empty where they hold no variances that we know. */
export function recordSigmas(layout: RecordLayout, block: Block): Map<number, Sigma> {
  const frame = covarianceFrame(block);
  const sigmas = new Map<number, Sigma>();
  layout.columns.forEach(({ name, unit }, column) => {
    if (!name.startsWith('VAR_')) return;
    const element = name.slice('VAR_'.length).replace(/^ANGLE_([XYZ])$/, '$1_ANGLE');
    sigmas.set(column, sigmaOf(element, unit?.replaceAll('**2', ''), frame));
  });
  const matrix = sigmas.size === 0 && covarianceLayout(layout, block);
  if (!matrix) return sigmas;
  const elements = covarianceSet(block.value('COV_TYPE') ?? '')?.columns;
  elements?.forEach(({ name, unit }, at) =>
    sigmas.set(matrix.columns[at * (matrix.size + 1)], sigmaOf(name, unit, frame)),
  );
  return sigmas;
}
