import type { Block } from '../../reading/events';
import { registry, valueKey } from '../../standards/registries';
import type { Rule, RuleContext } from '../rule';
import { bothObjects } from './both-objects';

/** Undefined for a name that is not registered, which another rule reports and which may be a misspelling. */
function registeredCentre(object: Block): string | undefined {
  const name = object.field('ORBIT_CENTER')?.text || 'EARTH';
  return registry('center').has(name) ? name : undefined;
}

function check(message: Block, context: RuleContext): void {
  const objects = bothObjects(message);
  if (!objects) return;
  const [first, second] = objects.map(registeredCentre);
  const [firstField, secondField] = objects.map((object) => object.field('ORBIT_CENTER'));
  const field = secondField?.text ? secondField : firstField;
  if (!first || !second || !field || valueKey(first) === valueKey(second)) return;
  const assumed =
    firstField?.text && secondField?.text ? '' : ' (EARTH is assumed where ORBIT_CENTER is left out)';
  context.report(
    field.valueSpan,
    `Both objects must orbit one body, but the first orbits ${first} and the second ${second}${assumed}.`,
  );
}

export const conjunctionCenter: Rule = {
  id: 'conjunction-center',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: 'The two objects of a CDM have different central bodies.',
    detail:
      'ORBIT_CENTER names the body that both objects orbit, yet each object has its own line for it. Given for only one, it leaves the other at the default, the Earth.',
    reference: 'CCSDS 508.0-B-1, table 3-3',
    example: {
      file: 'conjunction.cdm',
      good: 'MANEUVERABLE = NO',
      bad: 'MANEUVERABLE = NO\nORBIT_CENTER = MARS',
    },
  },
  closedBlocks: { message: check },
};
