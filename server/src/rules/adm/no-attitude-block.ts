import type { Rule } from '../rule';
import { apmExample } from './doc-example';

const QUATERNION = `QUAT_START
REF_FRAME_A = EME2000
REF_FRAME_B = SC_BODY_1
Q1 = 0.1
Q2 = 0.5
Q3 = 0.7
QC = 0.5
QUAT_STOP
`;

export const noAttitudeBlock: Rule = {
  id: 'no-attitude-block',
  severity: 'error',
  types: ['APM'],
  docs: {
    summary: 'An APM 2.0 has an epoch and nothing after it.',
    detail:
      'Each kind of block is optional, but the message must have at least one. It has probably been cut short.',
    reference: 'CCSDS 504.0-B-2, 3.2.4.3',
    example: { good: apmExample('2.0', QUATERNION), bad: apmExample('2.0', '') },
  },
  closedBlocks: {
    data(block, context) {
      const epoch = block.field('EPOCH');
      const hasBlock = block.group.children.some((child) => child.kind === 'group' && block.hasHad(child.id));
      if (context.table.version === '1.0' || !epoch || hasBlock) return;
      context.report(
        epoch.nameSpan,
        'EPOCH must be followed by at least one block: quaternion, Euler angles, angular velocity, spin, inertia or manoeuvre.',
      );
    },
  },
};
