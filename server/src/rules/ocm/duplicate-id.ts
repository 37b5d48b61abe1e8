import type { Block } from '../../message/model';
import type { Rule, RuleContext } from '../rule';
import { ocmWith } from './doc-example';

function checkId(name: string, block: Block, context: RuleContext): void {
  const field = block.field(name);
  if (!field?.text) return;
  const key = `${name}=${field.text}`;
  if (context.recall(key) === undefined) context.remember(key, 'seen');
  else
    context.report(
      field.valueSpan,
      `${name} should name one block, but an earlier one is ${field.text} too.`,
    );
}

export const duplicateId: Rule = {
  id: 'duplicate-id',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'Two trajectories have the same TRAJ_ID, or two covariance histories the same COV_ID.',
    detail:
      'Keywords such as `TRAJ_PREV_ID` refer to a block by its id, and could then mean either. ' +
      '`MAN_ID` may repeat: blocks that share it are parts of one maneuver.',
    reference: 'CCSDS 502.0-B-3, tables 6-4 and 6-6',
    example: {
      good: ocmWith(
        'TRAJ_START',
        'TRAJ_ID = ARC-1',
        'TRAJ_TYPE = CARTP',
        '0.0 -4560.4 4132.1 3488.3',
        'TRAJ_STOP',
        'TRAJ_START',
        'TRAJ_ID = ARC-2',
        'TRAJ_TYPE = CARTP',
        '60.0 -4339.1 4031.1 3867.3',
        'TRAJ_STOP',
      ),
      bad: ocmWith(
        'TRAJ_START',
        'TRAJ_ID = ARC-1',
        'TRAJ_TYPE = CARTP',
        '0.0 -4560.4 4132.1 3488.3',
        'TRAJ_STOP',
        'TRAJ_START',
        'TRAJ_ID = ARC-1',
        'TRAJ_TYPE = CARTP',
        '60.0 -4339.1 4031.1 3867.3',
        'TRAJ_STOP',
      ),
    },
  },
  blocks: {
    traj: (block, context) => checkId('TRAJ_ID', block, context),
    cov: (block, context) => checkId('COV_ID', block, context),
  },
};
