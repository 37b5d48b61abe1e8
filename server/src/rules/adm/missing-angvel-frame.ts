import { insertField } from '../fixes';
import type { Rule } from '../rule';

export const missingAngvelFrame: Rule = {
  id: 'missing-angvel-frame',
  severity: 'warning',
  types: ['AEM'],
  docs: {
    summary: 'An AEM 2.0 gives angular velocities without saying in which frame.',
    detail:
      'The book marks `ANGVEL_FRAME` optional but gives it no default, and the components may be in either frame. ' +
      'A receiver has to guess.',
    reference: 'CCSDS 504.0-B-2, table 4-3 and annex F4',
    example: {
      file: 'attitude.aem',
      good: 'ATTITUDE_TYPE = QUATERNION/ANGVEL\nANGVEL_FRAME = SC_BODY_1',
      bad: 'ATTITUDE_TYPE = QUATERNION/ANGVEL',
    },
  },
  closedBlocks: {
    metadata(block, context) {
      const type = block.field('ATTITUDE_TYPE');
      const value = block.value('ATTITUDE_TYPE') ?? '';
      if (!type?.keyword?.values?.includes(value) || !value.endsWith('/ANGVEL')) return;
      if (block.has('ANGVEL_FRAME')) return;
      const previous = block.field('EULER_ROT_SEQ') ?? type;
      const frames = ['REF_FRAME_B', 'REF_FRAME_A'].flatMap((name) => block.field(name)?.text || []);
      context.report(
        type.valueSpan,
        'Add ANGVEL_FRAME to say in which frame the angular velocities are given.',
        ...frames.map((text) => insertField(previous, 'ANGVEL_FRAME', text)),
      );
    },
  },
};
