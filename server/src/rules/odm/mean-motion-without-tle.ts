import { NON_TLE_THEORIES } from '../../standards/odm/theories';
import type { Rule } from '../rule';

export const meanMotionWithoutTle: Rule = {
  id: 'mean-motion-without-tle',
  severity: 'warning',
  types: ['OMM'],
  docs: {
    summary:
      "An OMM gives the orbit's size as a mean motion, though its theory is not that of a two-line element set.",
    detail:
      'The book keeps `MEAN_MOTION` for SGP and SGP4. With DSST or USM, a receiver expects `SEMI_MAJOR_AXIS`. ' +
      'A theory that the book does not name is not checked.',
    reference: 'CCSDS 502.0-B-3, table 4-3',
    example: {
      file: 'elements.omm',
      good: 'REF_FRAME = TEME\nTIME_SYSTEM = UTC\nMEAN_ELEMENT_THEORY = SGP4',
      bad: 'REF_FRAME = EME2000\nTIME_SYSTEM = UTC\nMEAN_ELEMENT_THEORY = DSST',
    },
  },
  blocks: {
    meanElements(elements, context) {
      const motion = elements.field('MEAN_MOTION');
      if (!motion || elements.field('SEMI_MAJOR_AXIS')) return;
      const theory = elements.value('MEAN_ELEMENT_THEORY');
      if (theory === undefined || !NON_TLE_THEORIES.includes(theory)) return;
      context.report(
        motion.nameSpan,
        `${theory} elements should give SEMI_MAJOR_AXIS; MEAN_MOTION is for SGP and SGP4.`,
      );
    },
  },
};
