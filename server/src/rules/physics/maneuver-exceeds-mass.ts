import { numberOf, timeOf } from '../../message/values';
import { compareInstants } from '../../values/instant';
import type { Rule } from '../rule';
import { figure } from './printed';

export const maneuverExceedsMass: Rule = {
  id: 'maneuver-exceeds-mass',
  severity: 'warning',
  types: ['OPM'],
  docs: {
    summary: "An OPM's manoeuvres burn the spacecraft's whole mass, or more.",
    detail:
      'The losses are added in order, and the one that reaches MASS is reported. Manoeuvres before EPOCH are left out, since MASS may already allow for them.',
    example: { file: 'orbit.opm', good: 'MAN_DELTA_MASS = -0.098 [kg]', bad: 'MAN_DELTA_MASS = -980.0 [kg]' },
  },
  closedBlocks: {
    data(data, context) {
      const massField = data.blocks('spacecraftParameters').at(0)?.field('MASS');
      const mass = numberOf(massField);
      if (!massField || mass === undefined || mass <= 0) return;
      const epoch = timeOf(data.find('EPOCH'), data);
      let burnt = 0;
      for (const maneuver of data.blocks('maneuverParameters')) {
        const field = maneuver.field('MAN_DELTA_MASS');
        const change = numberOf(field);
        const ignition = timeOf(maneuver.field('MAN_EPOCH_IGNITION'), maneuver);
        if (!field || change === undefined || change > 0) continue;
        if (epoch && ignition && compareInstants(ignition, epoch) < 0) continue;
        const subject = burnt > 0 ? 'The manoeuvres up to this one burn' : 'This manoeuvre burns';
        burnt -= change;
        if (burnt < mass) continue;
        const text = `${subject} ${figure(burnt, 9)} kg, which must be less than the MASS of ${massField.text} kg.`;
        return context.report(field.valueSpan, text);
      }
    },
  },
};
