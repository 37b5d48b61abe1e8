import { isFirstTime } from '../memory';
import type { Rule } from '../rule';
import { apm1Example } from './doc-example';

const INERTIA = 'I11 = 410.0\nI22 = 365.0\nI33 = 290.0\nI12 = -4.2\nI13 = 2.6\nI23 = -1.8\n';
const MANEUVER = `MAN_EPOCH_START = 2026-03-14T08:20:00
MAN_DURATION = 10.0
MAN_REF_FRAME = SC_BODY_1
MAN_TOR_1 = -0.0066
MAN_TOR_2 = 0.0381
MAN_TOR_3 = -0.0099
`;

export const maneuverWithoutInertia: Rule = {
  id: 'maneuver-without-inertia',
  severity: 'error',
  types: ['APM'],
  docs: {
    summary: 'An APM 1.0 has a manoeuvre but no inertia.',
    detail:
      'A torque says nothing about the motion until the inertia is known. Version 2.0 drops this requirement.',
    reference: 'CCSDS 504.0-B-1, 3.2.6.6',
    example: { good: apm1Example(INERTIA + MANEUVER), bad: apm1Example(MANEUVER) },
  },
  blocks: {
    maneuverParameters(maneuver, context) {
      if (context.table.version !== '1.0' || maneuver.parent?.hasHad('inertia')) return;
      const first = maneuver.fields.at(0);
      if (first && isFirstTime('maneuver', context))
        context.report(first.nameSpan, 'A manoeuvre needs the inertia, I11 to I23, before it.');
    },
  },
};
