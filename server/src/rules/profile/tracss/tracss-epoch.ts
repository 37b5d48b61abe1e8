import { timeOf } from '../../../reading/values';
import { compareInstants, type Instant } from '../../../values/instant';
import { formatTime } from '../../../values/time';
import { isFirstTime } from '../../memory';
import { recordCheck, type Rule } from '../../rule';
import { EXAMPLE, SPECIFICATION, TITLE } from './specification';

export const tracssEpoch: Rule = {
  id: 'tracss-epoch',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'The first state is not at EPOCH_TZERO, as TraCSS expects where states have dates.',
    detail: 'A trajectory in relative times may start anywhere.',
    reference: `${SPECIFICATION}, table 3`,
    example: {
      ...EXAMPLE,
      good: 'EPOCH_TZERO = 2026-03-14T12:00:00',
      bad: 'EPOCH_TZERO = 2026-03-14T00:00:00',
    },
  },
  records: recordCheck<{ zero: Instant | undefined }>({
    start(block, _layouts, _records, context) {
      if (block.group.id !== 'traj' || !isFirstTime('traj', context)) return undefined;
      return { zero: timeOf(block.find('EPOCH_TZERO'), block) };
    },
    check({ hasTimes, times: [first] }, state, context): void {
      const { zero } = state;
      state.zero = undefined;
      if (!zero || !hasTimes || first.relative || compareInstants(first, zero) === 0) return;
      const on = context.on(0);
      on.report(
        on.record.span(0),
        `${TITLE} expects the first state to be at EPOCH_TZERO, ${formatTime(zero)}.`,
      );
    },
  }),
};
