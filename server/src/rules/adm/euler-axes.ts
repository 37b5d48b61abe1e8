import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';
import { eulerExample } from './doc-example';
import { reorder } from './reorder';
import { rotationsOutOfSequence } from './rotations';

function check(block: Block, context: RuleContext): void {
  const rotations = rotationsOutOfSequence(block);
  if (!rotations || rotations.inTableOrder) return;
  const { fields, expected, sequence } = rotations;
  const at = fields.findIndex((field, place) => field.name !== expected[place]);
  // Not safe: it may be the sequence that is wrong.
  const fix = context.encoding === 'kvn' ? reorder(fields, expected, false) : undefined;
  const attribute = fields[at].attributes?.find(
    ({ name }) => name === fields[at].keyword?.xml?.nameAttribute,
  );
  context.report(
    attribute?.valueSpan ?? fields[at].nameSpan,
    `EULER_ROT_SEQ = ${sequence} calls for ${expected.join(', ')}, so this must be ${expected[at]}, not ${fields[at].name}.`,
    ...(fix ? [fix] : []),
  );
}

export const eulerAxes: Rule = {
  id: 'euler-axes',
  severity: 'error',
  types: ['APM'],
  docs: {
    summary: 'The Euler angles or rates of an APM 1.0 are not about the axes that EULER_ROT_SEQ gives.',
    detail:
      'Version 1.0 names each angle by its axis, so a 313 sequence has `Z_ANGLE`, `X_ANGLE` and `Z_ANGLE` again. ' +
      'With other names, a receiver cannot tell whether the sequence or the angles are right.',
    reference: 'CCSDS 504.0-B-1, 3.2.5.4 and 5.5.7',
    example: {
      good: eulerExample('Z_ANGLE = 30.0\nY_ANGLE = 20.0\nX_ANGLE = 10.0\n'),
      bad: eulerExample('Z_ANGLE = 30.0\nY_ANGLE = 20.0\nZ_ANGLE = 10.0\n'),
    },
  },
  closedBlocks: { rotationAngles: check, rotationRates: check },
};
