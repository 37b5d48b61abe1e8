import { timeOf } from '../../reading/values';
import { compareInstants } from '../../values/instant';
import type { Rule } from '../rule';
import { recalledTime } from '../spans/times';

export const covarianceEpochOrder: Rule = {
  id: 'covariance-epoch-order',
  severity: 'error',
  types: ['OEM'],
  docs: {
    summary: "A segment's covariance matrices are not in order of increasing time.",
    detail:
      'A receiver searches the matrices by time, and may miss or refuse one that is out of order or shares its epoch with another.',
    reference: 'CCSDS 502.0-B-3, 5.2.5.7',
    example: {
      file: 'ephemeris.oem',
      good: 'EPOCH = 2026-03-14T12:48:00.000',
      bad: 'EPOCH = 2026-03-14T12:24:00.000',
    },
  },
  blocks: {
    metadata: (_, context) => context.remember('epoch', ''),
    covarianceMatrix(matrix, context) {
      const epoch = matrix.field('EPOCH');
      const time = timeOf(epoch, matrix);
      if (!epoch || !time) return;
      const previousText = context.recall('epoch') ?? '';
      const previous = recalledTime(previousText, matrix);
      context.remember('epoch', epoch.text);
      if (!previous || compareInstants(time, previous) > 0) return;
      context.report(
        epoch.valueSpan,
        `EPOCH must be later than that of the previous covariance matrix, which is ${previousText}.`,
      );
    },
  },
};
