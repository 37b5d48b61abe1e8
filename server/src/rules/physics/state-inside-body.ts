import type { Body } from '../../astro/bodies';
import { isInside, lowestRadius } from '../../astro/plausibility';
import { norm } from '../../astro/vector';
import { settingOf, type Setting } from '../../model/views/setting';
import { cartesianColumns, placedState } from '../../model/views/trajectory';
import { figure } from '../../values/figures';
import { recordCheck, type Rule } from '../rule';

interface Run {
  body: Body;
  limitSquared: number;
  wasInside: boolean;
}

/** An unknown frame may have its origin elsewhere, as a topocentric one has. */
function solidBody({ body, barycentre, spin }: Setting): Body | undefined {
  return barycentre || spin === undefined ? undefined : body;
}

function describe(radius: number, body: Body): string {
  return `This position is ${figure(radius, 5)} km from the centre of ${body.name}, whose surface is at least ${figure(body.polarRadius, 5)} km from it; check the numbers and the centre.`;
}

/** Of the record whose time is at `at`. */
function radiusSquared(values: Float64Array, at: number): number {
  const x = values[at + 1];
  const y = values[at + 2];
  const z = values[at + 3];
  return x * x + y * y + z * z;
}

export const stateInsideBody: Rule = {
  id: 'state-inside-body',
  severity: 'warning',
  types: ['OPM', 'OEM', 'OCM', 'CDM', 'RDM'],
  docs: {
    summary: 'A position lies deep inside its central body.',
    detail:
      'A lost digit or the wrong centre puts a state underground. The limit is 0.6% below the polar radius (38 km for the Earth), so ground stations, landers and re-entries pass. A run of such records is reported once, on its first. Nothing is said for a barycentre, or for a centre or frame that is not known.',
    example: { file: 'reentry.rdm', good: 'X = -5950.191960 [km]', bad: 'X = -595.191960 [km]' },
  },
  blocks: {
    stateVector(block, context) {
      const { found, setting } = context.view(placedState, block);
      const body = solidBody(setting);
      if (!found || !body || !isInside(found.state, body)) return;
      context.report(found.readings[0].field.valueSpan, describe(norm(found.state.position), body));
    },
  },
  records: recordCheck<Run>({
    start(block, [layout], _records, context) {
      const body =
        layout && cartesianColumns(layout, block) > 0 ? solidBody(context.view(settingOf, block)) : undefined;
      return body && { body, limitSquared: lowestRadius(body) ** 2, wasInside: false };
    },
    check({ count, complete, values, firstCells }, run, context) {
      if (!complete) return;
      for (let at = 0; at < count; at++) {
        const squared = radiusSquared(values, firstCells[at]);
        const inside = squared < run.limitSquared;
        if (inside && !run.wasInside) {
          const on = context.on(at);
          on.report(on.record, describe(Math.sqrt(squared), run.body));
        }
        run.wasInside = inside;
      }
    },
  }),
};
