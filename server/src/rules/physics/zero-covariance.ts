import { triangleOf } from '../../model/views/covariance-layout';
import type { Block } from '../../reading/events';
import { recordCheck, type Rule, type RuleContext } from '../rule';

/** The position and velocity rows, which every matrix of keywords has. */
const LEAST_SIZE = 6;

const MESSAGE = 'This covariance is all zeros, which a receiver takes for perfect knowledge';

function isAllZero(values: ArrayLike<number>, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (values[at] !== 0) return false;
  return to > from;
}

function checkBlock(block: Block, context: RuleContext): void {
  const { size, fields, numbers } = context.view(triangleOf, block);
  if (size < LEAST_SIZE || !isAllZero(numbers, 0, numbers.length)) return;
  const advice = context.table.type === 'CDM' ? 'give the real one' : 'give the real one, or leave it out';
  context.report(fields[0].valueSpan, `${MESSAGE}; ${advice}.`);
}

export const zeroCovariance: Rule = {
  id: 'zero-covariance',
  severity: 'warning',
  types: ['OPM', 'OMM', 'OEM', 'OCM', 'CDM', 'RDM', 'ACM'],
  frequent: true,
  docs: {
    summary: 'Every entry of a covariance is zero.',
    detail:
      'It is a placeholder, but it says that there is no uncertainty at all: a collision probability then comes out ' +
      'far too low or too high, and a filter stops listening to measurements. A run of such lines is reported once, on its first.',
    example: { file: 'attitude.acm', good: '300.0 3.6e-6 3.4e-6 2.2e-5', bad: '300.0 0.0 0.0 0.0' },
  },
  blocks: { covarianceMatrix: checkBlock, xyzCovariance: checkBlock },
  records: recordCheck<{ wasZero: boolean }>({
    start: (block) => (block.group.id === 'cov' ? { wasZero: false } : undefined),
    check(batch, run, context) {
      const { count, complete, values, firstCells } = batch;
      for (let at = 0; complete && at < count; at++) {
        const isZero = isAllZero(values, firstCells[at] + 1, firstCells[at + 1]);
        if (isZero && !run.wasZero)
          context.on(at).report(batch.place(at), `${MESSAGE}; give the real one, or leave it out.`);
        run.wasZero = isZero;
      }
    },
  }),
};
