import { norm } from '../../astro/vector';
import { figureLike } from '../../model/views/printed';
import { setTo } from '../fixes';
import type { Rule } from '../rule';
import { unlabelledAdvice } from '../values/unit-fixes';
import { relativeMotion, wrongLength } from './relative-motion';

export const missDistanceMismatch: Rule = {
  id: 'miss-distance-mismatch',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: 'MISS_DISTANCE is not the distance between the two positions.',
    detail:
      'Either it is left from an earlier screening, or a state is wrong. It may differ by one unit of its last digit, plus the rounding of the states and 1 part in 100,000. The least distance within the rounding of TCA is accepted too.',
    reference: 'CCSDS 508.0-B-1, table 3-2',
    example: { file: 'conjunction.cdm', good: 'MISS_DISTANCE = 215.2 [m]', bad: 'MISS_DISTANCE = 715.2 [m]' },
  },
  closedBlocks: {
    body(body, context) {
      const motion = context.view(relativeMotion, body);
      const stated = motion && wrongLength(body, 'MISS_DISTANCE', motion.position);
      if (!stated) return;
      const { field } = stated;
      const computed = figureLike(norm(motion.position.readings[0]), stated);
      const { remark, fixes } = unlabelledAdvice(field, body);
      const text = `MISS_DISTANCE is ${field.text} m, but the two positions are ${computed} m apart${remark}.`;
      context.report(field.valueSpan, text, ...fixes, setTo(field, computed));
    },
  },
};
