import { isFirstTime } from '../memory';
import type { Rule } from '../rule';

export const missingMass: Rule = {
  id: 'missing-mass',
  severity: 'error',
  types: ['OPM'],
  docs: {
    summary: "An OPM has a manoeuvre but not the spacecraft's mass.",
    detail:
      'A receiver needs the mass to turn a burn into thrust, and to follow drag and solar pressure after it. ' +
      'Version 2.0 asks only that the spacecraft parameters be there; version 1.0 always needs them.',
    reference: 'CCSDS 502.0-B-3, 3.2.4.9',
    example: {
      file: 'orbit.opm',
      good: 'MASS = 850.0 [kg]\nSOLAR_RAD_AREA = 9.5 [m**2]',
      bad: 'SOLAR_RAD_AREA = 9.5 [m**2]',
    },
  },
  blocks: {
    maneuverParameters(maneuver, context) {
      const { version } = context.table;
      const ignition = maneuver.fields.at(0);
      if (!ignition || version === '1.0' || !isFirstTime('maneuver', context)) return;
      const spacecraft = maneuver.parent?.blocks('spacecraftParameters').at(0);
      if (!spacecraft) {
        context.report(
          ignition.nameSpan,
          'An OPM with a manoeuvre must give the spacecraft parameters, with MASS, before it.',
        );
      } else if (version !== '2.0' && !spacecraft.field('MASS')) {
        const place = spacecraft.fields.at(0) ?? spacecraft.open ?? ignition;
        context.report(
          place.nameSpan,
          'The spacecraft parameters must begin with MASS, since this OPM has a manoeuvre.',
        );
      }
    },
  },
};
