import { insertField } from '../fixes';
import type { Rule } from '../rule';
import { eulerExample } from './doc-example';

const RATES = 'Z_RATE = 0.02\nY_RATE = -0.06\nX_RATE = 0.01\n';

export const incompleteEulerBlock: Rule = {
  id: 'incomplete-euler-block',
  severity: 'error',
  types: ['APM'],
  docs: {
    summary: 'The Euler block of an APM 1.0 has neither angles nor rates, or has rates without RATE_FRAME.',
    detail:
      'Each keyword of the block is optional by itself, but together they must give three angles, three rates ' +
      'or both. Rates differ between the two frames, so they mean nothing until `RATE_FRAME` picks one.',
    reference: 'CCSDS 504.0-B-1, table 3-3, 3.2.5.2.4 and 3.2.6.5',
    example: { good: eulerExample(`RATE_FRAME = EULER_FRAME_B\n${RATES}`), bad: eulerExample(RATES) },
  },
  closedBlocks: {
    eulerAngleState(block, context) {
      const sequence = block.field('EULER_ROT_SEQ');
      if (context.table.version !== '1.0' || !sequence) return;
      const [rates] = block.blocks('rotationRates');
      if (!rates && block.blocks('rotationAngles').length === 0) {
        context.report(
          sequence.nameSpan,
          'This sequence must be followed by three angles, three rates, or both.',
        );
      } else if (rates?.fields.length && !block.has('RATE_FRAME')) {
        context.report(
          rates.fields[0].nameSpan,
          'Euler rates need RATE_FRAME, to say which of the two frames they are expressed in.',
          ...['EULER_FRAME_A', 'EULER_FRAME_B'].map((text) => insertField(sequence, 'RATE_FRAME', text)),
        );
      }
    },
  },
};
