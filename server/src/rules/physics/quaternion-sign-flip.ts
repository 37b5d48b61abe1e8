import { quaternionColumn } from '../../model/views/attitude';
import { recordCheck, type Rule } from '../rule';

/** The methods that fit each component on its own. */
const BY_COMPONENT = /^(?:LAGRANGE|HERMITE|LINEAR)$/;

/** The cosine of half a turn of 90 degrees. Lines further apart may show a fast spin, whose sign is right. */
const NEAR = Math.SQRT1_2;

/** Of the length squared. A quaternion that is further from 1 has its own finding. */
const UNIT_TOLERANCE = 0.05;

interface Run {
  column: number;
  method: string;
  /** Zeros when the line before has none. */
  previous: number[];
  hasJustFlipped: boolean;
}

function dot(a: ArrayLike<number>, aFrom: number, b: ArrayLike<number>, bFrom: number): number {
  let sum = 0;
  for (let at = 0; at < 4; at++) sum += a[aFrom + at] * b[bFrom + at];
  return sum;
}

export const quaternionSignFlip: Rule = {
  id: 'quaternion-sign-flip',
  severity: 'warning',
  types: ['AEM'],
  docs: {
    summary: 'A quaternion changes sign between two lines that are to be interpolated.',
    detail:
      'A quaternion and its negative are the same attitude, but a polynomial through both passes near zero, and gives ' +
      'a wild attitude between the lines. It is reported under `LAGRANGE`, `HERMITE` and `LINEAR`, where the two ' +
      'attitudes are within 90 degrees. Negate the lines from there to the next change, with their derivatives.',
    example: {
      file: 'attitude.aem',
      good: '2026-03-14T08:03:00.000 0.08131614 0.10137745 0.26137567 0.95644815',
      bad: '2026-03-14T08:03:00.000 -0.08131614 -0.10137745 -0.26137567 -0.95644815',
    },
  },
  records: recordCheck<Run>({
    start(block, [layout]) {
      const [column, method] = [quaternionColumn(layout), block.value('INTERPOLATION_METHOD') ?? ''];
      if (column < 0 || !BY_COMPONENT.test(method)) return undefined;
      return { column, method, previous: [0, 0, 0, 0], hasJustFlipped: false };
    },
    check({ count, complete, values, firstCells }, run, context) {
      const { column, previous } = run;
      for (let at = 0; at < count; at++) {
        const first = firstCells[at] + column;
        const isUnit = complete && Math.abs(dot(values, first, values, first) - 1) < UNIT_TOLERANCE;
        const flips = isUnit && dot(previous, 0, values, first) < -NEAR;
        // One line of the wrong sign changes it twice.
        run.hasJustFlipped = flips && !run.hasJustFlipped;
        if (run.hasJustFlipped) {
          const on = context.on(at);
          on.report(
            on.record,
            `The quaternion changes sign here: the attitude is the same either way, but ${run.method} interpolation across the change is wrong.`,
          );
        }
        for (let part = 0; part < 4; part++) previous[part] = isUnit ? values[first + part] : 0;
      }
    },
  }),
};
