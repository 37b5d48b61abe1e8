import { readAll } from '../../model/views/printed';
import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';

const PAIRS = [
  ['OBS_USED', 'OBS_AVAILABLE'],
  ['TRACKS_USED', 'TRACKS_AVAILABLE'],
];

function check(block: Block, context: RuleContext): void {
  for (const pair of PAIRS) {
    const [used, available] = readAll(block, pair) ?? [];
    if (!used || available.value < 0 || used.value <= available.value) continue;
    context.report(
      used.field.valueSpan,
      `${used.field.name} is ${used.field.text}, but cannot be more than ${available.field.name}, which is ${available.field.text}.`,
    );
  }
}

export const usedExceedsAvailable: Rule = {
  id: 'used-exceeds-available',
  severity: 'warning',
  types: ['CDM', 'RDM', 'OCM'],
  docs: {
    summary: 'An orbit determination used more observations or tracks than were available.',
    detail: 'The two counts are swapped, or come from different fits.',
    reference: 'CCSDS 508.0-B-1, table 3-4',
    example: { file: 'conjunction.cdm', good: 'OBS_USED = 161', bad: 'OBS_USED = 191' },
  },
  blocks: { odParameters: check, od: check },
};
