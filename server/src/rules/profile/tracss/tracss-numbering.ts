import type { Block } from '../../../reading/events';
import { changeValue } from '../../fixes';
import { countUp } from '../../memory';
import type { Rule, RuleContext } from '../../rule';
import { quoted } from '../../wording';
import { EXAMPLE, SPECIFICATION, TITLE } from './specification';

function numbered(name: string): (block: Block, context: RuleContext) => void {
  return (block, context) => {
    const field = block.field(name);
    const place = countUp(name, context);
    const previous = Number(context.recall(`last ${name}`));
    const number = /^\d+$/.test(field?.text ?? '') ? Number(field?.text) : NaN;
    context.remember(`last ${name}`, String(number));
    // After a gap, counting on from it is no further mistake.
    if (!field?.text || number === place || number === previous + 1) return;
    context.report(
      field.valueSpan,
      `${TITLE} requires blocks to be numbered from 1, so ${name} must be ${place}, not ${quoted(field.text)}.`,
      changeValue(field, String(place), false),
    );
  };
}

export const tracssNumbering: Rule = {
  id: 'tracss-numbering',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'Trajectories, covariances or manoeuvres are not numbered 1, 2, 3 as TraCSS requires.',
    detail:
      'Each kind of block is counted by itself. Other keywords may refer to an id, so the fix is never applied by itself.',
    reference: `${SPECIFICATION}, tables 4, 6 and 7`,
    example: { ...EXAMPLE, good: 'TRAJ_ID = 1', bad: 'TRAJ_ID = ARC-A' },
  },
  blocks: { traj: numbered('TRAJ_ID'), cov: numbered('COV_ID'), man: numbered('MAN_ID') },
};
