import type { Vector } from '../../astro/vector';
import { figureLike, read, type PrintedNumber } from '../../model/views/printed';
import { setTo } from '../fixes';
import type { Rule } from '../rule';
import { agrees, relativeMotion, wrongLength, type Relative } from './relative-motion';

interface Mismatch {
  stated: PrintedNumber;
  computed: number;
}

type Components = (PrintedNumber | undefined)[];

const POSITION = ['RELATIVE_POSITION_R', 'RELATIVE_POSITION_T', 'RELATIVE_POSITION_N'];
const VELOCITY = ['RELATIVE_VELOCITY_R', 'RELATIVE_VELOCITY_T', 'RELATIVE_VELOCITY_N'];

function mismatches(components: Components, vector: Vector, error: number): Mismatch[] {
  return components.flatMap((stated, axis) =>
    stated && !agrees(stated, vector[axis], error) ? [{ stated, computed: vector[axis] }] : [],
  );
}

function fits(components: Components, { readings, error }: Relative, sign: number): boolean {
  return readings.some((vector) =>
    components.every((stated, axis) => !stated || agrees(stated, sign * vector[axis], error)),
  );
}

export const relativeStateMismatch: Rule = {
  id: 'relative-state-mismatch',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary:
      "The relative position or velocity is not Object2's state minus Object1's, in Object1's RTN frame.",
    detail:
      "The axes come from the inertial velocity, so the Earth's rotation is added to ITRF states. Each component has the tolerance of `miss-distance-mismatch`. A message gets one finding, on the first component that differs, and none while its miss distance or relative speed is wrong.",
    reference: 'CCSDS 508.0-B-1, table 3-2 and annex E',
    example: {
      file: 'conjunction.cdm',
      good: 'RELATIVE_POSITION_T = 118.4 [m]',
      bad: 'RELATIVE_POSITION_T = 181.4 [m]',
    },
  },
  closedBlocks: {
    body(body, context) {
      const motion = context.view(relativeMotion, body);
      if (!motion) return;
      const parts = [
        { relative: motion.position, components: POSITION.map((name) => read(body.find(name))) },
        { relative: motion.velocity, components: VELOCITY.map((name) => read(body.find(name))) },
      ];
      if (parts.every(({ components, relative }) => fits(components, relative, 1))) return;
      if (wrongLength(body, 'MISS_DISTANCE', motion.position)) return;
      if (wrongLength(body, 'RELATIVE_SPEED', motion.velocity)) return;
      const wrong = parts
        .filter(({ components, relative }) => !fits(components, relative, 1))
        .flatMap(({ components, relative }) => mismatches(components, relative.readings[0], relative.error));

      const [{ stated, computed }, ...others] = wrong;
      const reversed = parts.every(({ components, relative }) => fits(components, relative, -1));
      const remark = reversed
        ? '; every component is Object1 minus Object2, and should be the reverse'
        : others.length > 0
          ? `; also check ${others.map((other) => other.stated.field.name).join(', ')}`
          : '';
      const { name, text, keyword, valueSpan } = stated.field;
      const unit = keyword?.unit ?? '';
      const fixes = wrong.map((each) => setTo(each.stated.field, figureLike(each.computed, each.stated)));
      context.report(
        valueSpan,
        `${name} is ${text} ${unit}, but the two states give ${figureLike(computed, stated)} ${unit}${remark}.`,
        others.length === 0
          ? fixes[0]
          : {
              title: 'Recompute the relative state',
              safe: false,
              edits: fixes.flatMap(({ edits }) => edits),
            },
      );
    },
  },
};
