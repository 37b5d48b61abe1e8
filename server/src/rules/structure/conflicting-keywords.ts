import { remove } from '../../message/edits';
import type { Block, Field } from '../../message/model';
import type { Group } from '../../standards/table';
import type { Rule } from '../rule';

/** Pairs of keywords of which only one may be given. */
export function conflicts({ constraints }: Group, block: Block): [first: Field, second: Field][] {
  return (constraints ?? []).flatMap((constraint) => {
    if (constraint.kind !== 'either') return [];
    const given = constraint.alternatives
      .map((names) => names.map((name) => block.find(name)).find((field) => field?.text))
      .filter((field) => field !== undefined);
    return given.slice(1).map((field): [Field, Field] => [given[0], field]);
  });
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
  blocks: {
    '*'(block, context): void {
      if (!block.group.constraints) return;
      for (const [first, second] of conflicts(block.group, block)) {
        const fixes = [second, first].map((field) => ({
          title: `Remove ${field.name}`,
          safe: false,
          edits: [remove(field)],
        }));
        context.report(
          second.nameSpan,
          `${second.name} cannot be given with ${first.name}; keep one.`,
          ...fixes,
        );
      }
    },
  },
};
