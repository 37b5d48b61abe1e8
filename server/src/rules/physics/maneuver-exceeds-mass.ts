import { numberOf, timeOf } from '../../reading/values';
import { figure } from '../../values/figures';
import { compareInstants } from '../../values/instant';
import { countOf, countUp, isFirstTime } from '../memory';
import type { Rule } from '../rule';

/** An edit of one loss reaches all that it is added to, so the sum has to end somewhere. */
const MAX_ADDED = 4096;

export const maneuverExceedsMass: Rule = {
  id: 'maneuver-exceeds-mass',
  severity: 'warning',
  types: ['OPM'],
  docs: {
    summary: "An OPM's manoeuvres burn the spacecraft's whole mass, or more.",
    detail:
      'The losses are added in order, and the one that reaches MASS is reported. Manoeuvres before EPOCH are left out, since MASS may already allow for them. After the first 4,096, each loss is judged alone.',
    example: { file: 'orbit.opm', good: 'MAN_DELTA_MASS = -0.098 [kg]', bad: 'MAN_DELTA_MASS = -980.0 [kg]' },
  },
  field: {
    applies: ({ name }) => name === 'MAN_DELTA_MASS',
    check(field, _keyword, maneuver, context) {
      const [change, massField] = [numberOf(field), maneuver.find('MASS')];
      const mass = numberOf(massField);
      if (change === undefined || change > 0 || !massField || mass === undefined || mass <= 0) return;
      const epoch = timeOf(maneuver.find('EPOCH'), maneuver);
      const ignition = timeOf(maneuver.field('MAN_EPOCH_IGNITION'), maneuver);
      if (epoch && ignition && compareInstants(ignition, epoch) < 0) return;
      const before = countOf('burnt', context);
      const burnt = before - change;
      const isAdded = countOf('added', context) < MAX_ADDED && countUp('added', context) < MAX_ADDED;
      context.remember('burnt', String(isAdded && burnt < mass ? burnt : 0));
      if (burnt < mass || !isFirstTime('reported', context)) return;
      const subject = before > 0 ? 'The manoeuvres up to this one burn' : 'This manoeuvre burns';
      const text = `${subject} ${figure(burnt, 9)} kg, which must be less than the MASS of ${massField.text} kg.`;
      context.report(field.valueSpan, text);
    },
  },
};
