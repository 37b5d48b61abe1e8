import type { Body } from '../../astro/bodies';
import { MAX_EXCESS_SPEED, partInMetres, type Metres } from '../../astro/plausibility';
import { norm, stateAt, type State } from '../../astro/vector';
import type { PrintedNumber } from '../../model/views/printed';
import { settingOf } from '../../model/views/setting';
import { cartesianColumns, placedState } from '../../model/views/trajectory';
import { setValue, type Fix } from '../../reading/edits';
import { shiftDecimal } from '../../values/decimal';
import { figure } from '../../values/figures';
import { recordCheck, type RecordContext, type Rule } from '../rule';

interface Run {
  body: Body;
  spin: number;
  before: 'nothing' | 'sound' | 'tooFast';
}

function describe(part: Metres, state: State, body: Body): string {
  const [radius, speed] = [norm(state.position), norm(state.velocity)];
  const given = `${figure(speed)} km/s at ${figure(radius)} km from ${body.name}`;
  const meant = {
    state: `metres and m/s; it would then be ${figure(speed / 1000)} km/s at ${figure(radius / 1000)} km`,
    position: `metres; it would then be in orbit at ${figure(radius / 1000)} km`,
    velocity: `m/s; it would then be ${figure(speed / 1000)} km/s`,
  };
  return `This state gives ${given}, so the ${part} seems to be in ${meant[part]}.`;
}

function toKilometres(part: Metres, readings: PrintedNumber[]): Fix {
  const edits = readings.flatMap(({ field }) => {
    const text = shiftDecimal(field.text, -3);
    return text === undefined ? [] : [setValue(field, text)];
  });
  return { title: `Divide the ${part} by 1000`, safe: false, edits };
}

/** Of the record whose time is at `at`. */
function isTooFast(values: Float64Array, at: number, spin: number): boolean {
  const vx = values[at + 4] - spin * values[at + 2];
  const vy = values[at + 5] + spin * values[at + 1];
  const vz = values[at + 6];
  return vx * vx + vy * vy + vz * vz > MAX_EXCESS_SPEED * MAX_EXCESS_SPEED;
}

function checkRecord({ body, spin }: Run, context: RecordContext): void {
  const state = stateAt(context.record.values, 1);
  const part = partInMetres(state, body, spin);
  if (part) context.report(context.record, describe(part, state, body));
}

export const stateInMetres: Rule = {
  id: 'state-in-metres',
  severity: 'warning',
  types: ['OPM', 'OEM', 'OCM', 'CDM', 'RDM'],
  docs: {
    summary: 'A state makes sense only in metres or m/s.',
    detail:
      'States are always in km and km/s. One is reported when it is more than 250 km/s beyond the speed of escape and sound once divided by 1000; or when it is far outside Earth orbit and its position, divided by 1000, gives a nearly circular one. A run of such records is reported once, on its first.',
    example: {
      file: 'orbit.opm',
      good: 'X_DOT = -2.152253867 [km/s]\nY_DOT = -5.937539279 [km/s]\nZ_DOT = -4.067141813 [km/s]',
      bad: 'X_DOT = -2152.253867 [km/s]\nY_DOT = -5937.539279 [km/s]\nZ_DOT = -4067.141813 [km/s]',
    },
  },
  blocks: {
    stateVector(block, context) {
      const { found, setting } = context.view(placedState, block);
      const { body, spin } = setting;
      if (!found || !body || spin === undefined) return;
      const part = partInMetres(found.state, body, spin);
      if (!part) return;
      const wrong = found.readings.slice(part === 'velocity' ? 3 : 0, part === 'position' ? 3 : 6);
      context.report(wrong[0].field.valueSpan, describe(part, found.state, body), toKilometres(part, wrong));
    },
  },
  records: recordCheck<Run>({
    start(block, [layout], _records, context) {
      if (!layout || cartesianColumns(layout, block) < 6) return undefined;
      const { body, spin } = context.view(settingOf, block);
      return body && spin !== undefined ? { body, spin, before: 'nothing' } : undefined;
    },
    check({ count, complete, values, firstCells }, run, context) {
      if (!complete) return;
      let { before } = run;
      for (let at = 0; at < count; at++) {
        const tooFast = isTooFast(values, firstCells[at], run.spin);
        // A position alone is judged on the first record only: a long cruise might pass through the coincidence.
        if (before === 'nothing' || (tooFast && before === 'sound')) checkRecord(run, context.on(at));
        before = tooFast ? 'tooFast' : 'sound';
      }
      run.before = before;
    },
  }),
};
