import type { Block } from '../../reading/events';
import { TLE_THEORIES } from '../../standards/odm/theories';
import { relabel } from '../fixes';
import type { Rule, RuleContext } from '../rule';

const CONVENTIONS = [
  ['CENTER_NAME', 'EARTH'],
  ['REF_FRAME', 'TEME'],
  ['TIME_SYSTEM', 'UTC'],
] as const;

function tleTheory(block: Block): string | undefined {
  const theory = block.value('MEAN_ELEMENT_THEORY');
  return theory !== undefined && TLE_THEORIES.includes(theory) ? theory : undefined;
}

function checkMetadata(metadata: Block, context: RuleContext): void {
  const theory = tleTheory(metadata);
  if (!theory) return;
  for (const [name, expected] of CONVENTIONS) {
    const field = metadata.field(name);
    if (!field?.text || field.text.toUpperCase() === expected) continue;
    context.report(
      field.valueSpan,
      `${name} must be ${expected} for ${theory} elements, not ${field.text}.`,
      relabel(field, expected),
    );
  }
}

function checkElements(elements: Block, context: RuleContext): void {
  const axis = elements.field('SEMI_MAJOR_AXIS');
  const theory = axis && tleTheory(elements);
  if (!theory || elements.field('MEAN_MOTION')) return;
  context.report(axis.nameSpan, `${theory} elements must give MEAN_MOTION, not SEMI_MAJOR_AXIS.`);
}

export const tleConvention: Rule = {
  id: 'tle-convention',
  severity: 'error',
  types: ['OMM'],
  docs: {
    summary: 'An OMM that holds a two-line element set departs from what such sets assume.',
    detail:
      'SGP, SGP4 and SGP4-XP work about the Earth, in TEME and UTC, from a mean motion. A propagator assumes these ' +
      "whatever the message says. Kepler's third law does not give the mean motion that it expects, so there is no " +
      'fix for `SEMI_MAJOR_AXIS`.',
    reference: 'CCSDS 502.0-B-3, 4.2.4.6',
    example: { file: 'elements.omm', good: 'REF_FRAME = TEME', bad: 'REF_FRAME = EME2000' },
  },
  blocks: { metadata: checkMetadata, meanElements: checkElements },
};
