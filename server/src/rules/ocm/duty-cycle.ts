import type { Block } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { Rule, RuleContext } from '../rule';
import { isAfter } from '../spans/times';

function checkWindow(block: Block, context: RuleContext): void {
  const names = ['DC_WIN_OPEN', 'DC_EXEC_START', 'DC_EXEC_STOP', 'DC_WIN_CLOSE'];
  const [open, start, stop, close] = names.map((name) => block.field(name));
  // A span that is reversed has its own finding.
  if (isAfter(open, close, block) || isAfter(start, stop, block)) return;
  if (open && start && isAfter(open, start, block)) {
    context.report(start.valueSpan, `DC_EXEC_START must not be before DC_WIN_OPEN, which is ${open.text}.`);
  }
  if (stop && close && isAfter(stop, close, block)) {
    context.report(stop.valueSpan, `DC_EXEC_STOP must not be after DC_WIN_CLOSE, which is ${close.text}.`);
  }
}

function checkPulse(block: Block, context: RuleContext): void {
  const duration = block.field('DC_TIME_PULSE_DURATION');
  const period = block.field('DC_TIME_PULSE_PERIOD');
  const [on, cycle] = [numberOf(duration), numberOf(period)];
  if (!duration || !period || on === undefined || cycle === undefined || cycle < 0 || cycle >= on) return;
  context.report(
    period.valueSpan,
    `DC_TIME_PULSE_PERIOD must be at least DC_TIME_PULSE_DURATION, which is ${duration.text} s.`,
  );
}

export const dutyCycle: Rule = {
  id: 'duty-cycle',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'A duty cycle runs outside its window, or its pulse is longer than its period.',
    detail:
      '`DC_EXEC_START` to `DC_EXEC_STOP` lies within `DC_WIN_OPEN` to `DC_WIN_CLOSE`; the ends may coincide. ' +
      'The period runs from the start of one pulse to the start of the next, so it includes the pulse.',
    reference: 'CCSDS 502.0-B-3, table 6-7',
    example: {
      file: 'comprehensive.ocm',
      good: 'DC_TIME_PULSE_PERIOD = 10.0 [s]',
      bad: 'DC_TIME_PULSE_PERIOD = 3.0 [s]',
    },
  },
  blocks: {
    man(block, context) {
      checkWindow(block, context);
      checkPulse(block, context);
    },
  },
};
