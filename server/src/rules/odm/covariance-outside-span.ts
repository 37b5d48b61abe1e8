import type { Rule } from '../rule';
import { isAfter } from '../spans/times';

export const covarianceOutsideSpan: Rule = {
  id: 'covariance-outside-span',
  severity: 'warning',
  types: ['OEM'],
  docs: {
    summary: "A covariance matrix lies outside its segment's span.",
    detail:
      '`START_TIME` and `STOP_TIME` bound the covariance as well as the states. A receiver that picks segments by time will not find this matrix.',
    reference: 'CCSDS 502.0-B-3, table 5-3',
    example: {
      file: 'ephemeris.oem',
      good: 'EPOCH = 2026-03-14T12:48:00.000',
      bad: 'EPOCH = 2026-03-14T13:48:00.000',
    },
  },
  blocks: {
    covarianceMatrix(matrix, context) {
      const epoch = matrix.field('EPOCH');
      const start = matrix.find('START_TIME');
      const stop = matrix.find('STOP_TIME');
      if (!epoch || !start || !stop) return;
      const outside = isAfter(start, epoch, matrix) || isAfter(epoch, stop, matrix);
      if (!outside || isAfter(start, stop, matrix)) return;
      context.report(
        epoch.valueSpan,
        `The covariance's EPOCH must lie in the segment's span, from ${start.text} to ${stop.text}.`,
      );
    },
  },
};
