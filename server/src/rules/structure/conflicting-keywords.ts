import type { Block, Field } from '../../reading/events';
import type { Group } from '../../standards/table';
import { removeField } from '../fixes';
import type { Rule } from '../rule';

function firstGiven(names: readonly string[], block: Block): Field | undefined {
  for (const name of names) {
    const field = block.find(name);
    if (field?.text) return field;
  }
  return undefined;
}

/** Pairs of keywords of which only one may be given. */
function conflicts({ constraints = [] }: Group, block: Block): [first: Field, second: Field][] {
  const pairs: [Field, Field][] = [];
  for (const constraint of constraints) {
    if (constraint.kind !== 'either') continue;
    let first: Field | undefined;
    for (const names of constraint.alternatives) {
      const field = firstGiven(names, block);
      if (first && field) pairs.push([first, field]);
      first ??= field;
    }
  }
  return pairs;
}

export const conflictingKeywords: Rule = {
  id: 'conflicting-keywords',
  severity: 'error',
  docs: {
    summary: 'Two keywords are given of which the message takes only one.',
    detail: 'They say the same thing in two ways, and a receiver cannot know which to believe.',
    reference: 'CCSDS 502.0-B-3, tables 3-3 and 4-3',
    example: {
      file: 'orbit.opm',
      good: 'TRUE_ANOMALY = 32.700000 [deg]',
      bad: 'TRUE_ANOMALY = 32.700000 [deg]\nMEAN_ANOMALY = 32.625770 [deg]',
    },
  },
  concerns: ({ constraints }) => constraints?.some(({ kind }) => kind === 'either') ?? false,
  blocks: {
    '*'(block, context): void {
      for (const [first, second] of conflicts(block.group, block)) {
        const fixes = [second, first].map(removeField);
        context.report(
          second.nameSpan,
          `${second.name} cannot be given with ${first.name}; keep one.`,
          ...fixes,
        );
      }
    },
  },
};
