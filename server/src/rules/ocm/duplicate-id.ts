import type { Block } from '../../reading/events';
import { isFirstTime } from '../memory';
import type { Rule, RuleContext } from '../rule';
import { ocmWith } from './doc-example';

function checkId(name: string, block: Block, context: RuleContext): void {
  const field = block.field(name);
  if (!field?.text || isFirstTime(`${name}=${field.text}`, context)) return;
  context.report(field.valueSpan, `${name} should name one block, but an earlier one is ${field.text} too.`);
}

function twoArcs(firstId: string, secondId: string): string {
  const arc = (id: string, line: string): string =>
    `TRAJ_START\nTRAJ_ID = ${id}\nTRAJ_TYPE = CARTP\n${line}\nTRAJ_STOP`;
  return ocmWith(arc(firstId, '0.0 -4560.4 4132.1 3488.3'), arc(secondId, '60.0 -4339.1 4031.1 3867.3'));
}

export const duplicateId: Rule = {
  id: 'duplicate-id',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'Two trajectories have the same TRAJ_ID, or two covariance histories the same COV_ID.',
    detail:
      'Keywords such as `TRAJ_PREV_ID` refer to a block by its id, and could then mean either. ' +
      '`MAN_ID` may repeat: blocks that share it are parts of one manoeuvre.',
    reference: 'CCSDS 502.0-B-3, tables 6-4 and 6-6',
    example: { good: twoArcs('ARC-1', 'ARC-2'), bad: twoArcs('ARC-1', 'ARC-1') },
  },
  blocks: {
    traj: (block, context) => checkId('TRAJ_ID', block, context),
    cov: (block, context) => checkId('COV_ID', block, context),
  },
};
