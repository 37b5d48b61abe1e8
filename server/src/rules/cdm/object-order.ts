import { moveAfter, type Fix } from '../../reading/edits';
import type { Block } from '../../reading/events';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { allowedValue, bothObjects } from './both-objects';

function exchange(first: Block, second: Block): Fix[] {
  if (!first.parent || !second.parent) return [];
  // Not safe: the labels may be what is wrong, and the relative state depends on them.
  return [
    { title: 'Move this object after OBJECT1', safe: false, edits: [moveAfter(first.parent, second.parent)] },
  ];
}

function reportLoneObject(segment: Block, context: RuleContext): void {
  const metadata = segment.blocks('metadata').at(0);
  const lacking = metadata && allowedValue(metadata, 'OBJECT') === 'OBJECT2' ? 'OBJECT1' : 'OBJECT2';
  const { nameSpan } = metadata?.field('OBJECT') ?? context.message.version;
  context.report(nameSpan, `A CDM must describe two objects, but ${lacking} is missing.`);
}

function check(message: Block, context: RuleContext): void {
  const segments = message.blocks('segment');
  if (segments.length === 1) reportLoneObject(segments[0], context);
  const objects = bothObjects(message);
  if (!objects) return;
  const [first, second] = objects.map((object) => allowedValue(object, 'OBJECT'));
  if (!first || !second) return;
  const field = objects[first === 'OBJECT1' ? 1 : 0].field('OBJECT');
  if (!field) return;
  if (first === second) {
    const [place, label] = first === 'OBJECT1' ? ['second', 'OBJECT2'] : ['first', 'OBJECT1'];
    context.report(
      field.valueSpan,
      `Both objects are labelled ${first}; the ${place} must be ${label}.`,
      changeValue(field, label, false),
    );
  } else if (first === 'OBJECT2') {
    context.report(
      field.valueSpan,
      'OBJECT2 must come after OBJECT1, not before it.',
      ...exchange(...objects),
    );
  }
}

export const objectOrder: Rule = {
  id: 'object-order',
  severity: 'error',
  types: ['CDM'],
  docs: {
    summary: 'A CDM does not describe OBJECT1 and then OBJECT2.',
    detail:
      'Some receivers tell the objects apart by their place and others by their label, so the two must agree. The relative state is given as seen from OBJECT1: exchanging the labels changes its meaning. A message with only one object has usually been cut off.',
    reference: 'CCSDS 508.0-B-1, 3.1.1, table 3-3 and 4.3.7',
    example: { file: 'conjunction.cdm', good: 'OBJECT = OBJECT2', bad: 'OBJECT = OBJECT1' },
  },
  closedBlocks: { message: check },
};
