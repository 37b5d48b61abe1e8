import { recordCheck, type Rule } from '../rule';
import { ocmWith } from './doc-example';

/** The two triangles may have been computed apart; this much correlation is only arithmetic noise. */
const NOISE = 1e-9;

export const asymmetricCovariance: Rule = {
  id: 'asymmetric-covariance',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'A covariance given in full is not symmetric.',
    detail:
      'Receivers that read different triangles get different matrices. Often the line really holds correlations ' +
      'in one triangle, which `LTMWCC` or `UTMWCC` would declare. Mirrored entries may differ by their last digit.',
    reference: 'CCSDS 502.0-B-3, 6.2.7.12.3.3',
    example: {
      good: ocmWith(
        'COV_START',
        'COV_TYPE = CARTP',
        'COV_ORDERING = FULL',
        '0.0 0.040 0.010 0.0 0.010 0.090 0.0 0.0 0.0 0.010',
        'COV_STOP',
      ),
      bad: ocmWith(
        'COV_START',
        'COV_TYPE = CARTP',
        'COV_ORDERING = FULL',
        '0.0 0.040 0.010 0.0 -0.010 0.090 0.0 0.0 0.0 0.010',
        'COV_STOP',
      ),
    },
  },
  records: recordCheck<{ size: number }>({
    start(block, [{ columns }]) {
      const full = block.value('COV_ORDERING') === 'FULL' && columns.at(1)?.name === 'covariance [1,1]';
      return full ? { size: Math.sqrt(columns.length - 1) } : undefined;
    },
    check(record, { size }, context) {
      if (!record.complete) return;
      const { values, lastDigits } = record;
      for (let row = 1; row < size; row++) {
        for (let column = 0; column < row; column++) {
          const lower = 1 + row * size + column;
          const upper = 1 + column * size + row;
          const difference = Math.abs(values[lower] - values[upper]);
          if (difference === 0) continue;
          const rounding = 1.5 * 10 ** Math.max(lastDigits[lower], lastDigits[upper]);
          const scale = Math.sqrt(Math.abs(values[1 + row * (size + 1)] * values[1 + column * (size + 1)]));
          if (difference <= rounding + NOISE * scale) continue;
          const mirror = `[${column + 1},${row + 1}], which is ${record.text(upper)}`;
          context.report(record.span(lower), `Covariance [${row + 1},${column + 1}] must equal ${mirror}.`);
          return;
        }
      }
    },
  }),
};
