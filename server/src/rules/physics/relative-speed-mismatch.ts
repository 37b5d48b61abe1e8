import { norm } from '../../astro/vector';
import { figureLike } from '../../model/views/printed';
import { setTo } from '../fixes';
import type { Rule } from '../rule';
import { unlabelledAdvice } from '../values/unit-fixes';
import { relativeMotion, wrongLength } from './relative-motion';

export const relativeSpeedMismatch: Rule = {
  id: 'relative-speed-mismatch',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: 'RELATIVE_SPEED is not the size of the difference between the two velocities.',
    detail:
      'Either it is stale or in km/s, or a state is wrong. It may differ by one unit of its last digit, plus the rounding of the states and 1 part in 100,000. The speed may be as seen from inertial space, from ITRF or from the turning RTN frame.',
    reference: 'CCSDS 508.0-B-1, table 3-2',
    example: {
      file: 'conjunction.cdm',
      good: 'RELATIVE_SPEED = 12469.9 [m/s]',
      bad: 'RELATIVE_SPEED = 12.4699 [m/s]',
    },
  },
  closedBlocks: {
    body(body, context) {
      const motion = context.view(relativeMotion, body);
      const stated = motion && wrongLength(body, 'RELATIVE_SPEED', motion.velocity);
      if (!stated) return;
      const { field } = stated;
      const computed = figureLike(norm(motion.velocity.readings[0]), stated);
      const { remark, fixes } = unlabelledAdvice(field, body);
      const text = `RELATIVE_SPEED is ${field.text} m/s, but the two velocities differ by ${computed} m/s${remark}.`;
      context.report(field.valueSpan, text, ...fixes, setTo(field, computed));
    },
  },
};
