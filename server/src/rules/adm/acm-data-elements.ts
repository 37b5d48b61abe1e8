import { setValue } from '../../message/edits';
import type { Block } from '../../message/model';
import type { Rule, RuleContext } from '../rule';

/** In the order of table 5-1. A block's entry is its group id in upper case. */
const ENTRIES = ['ATT', 'PHYS', 'COV', 'MAN', 'AD', 'USER'];
/** A longer list would swamp the message. */
const MAX_SHOWN = 12;

function count(block: Block, context: RuleContext): void {
  const entry = block.group.id.toUpperCase();
  if (block.has('ACM_DATA_ELEMENTS')) context.remember(entry, String(Number(context.recall(entry) ?? 0) + 1));
}

function checkList(message: Block, context: RuleContext): void {
  const field = message.find('ACM_DATA_ELEMENTS');
  if (!field || message.cutShort) return;
  const listed = field.text.split(',').map((entry) => entry.trim().toUpperCase());
  if (listed.some((entry) => !ENTRIES.includes(entry))) return;
  // Blocks that are out of order have their own finding, so the list is held to the right order.
  const present = ENTRIES.flatMap((entry) => Array<string>(Number(context.recall(entry) ?? 0)).fill(entry));
  const right = present.join(', ');
  if (right === listed.join(', ')) return;
  if (present.length === 0) {
    context.report(
      field.valueSpan,
      'ACM_DATA_ELEMENTS must be left out, since the message has no data blocks.',
    );
    return;
  }
  const shown = present.length > MAX_SHOWN ? `${present.length} entries in all` : right;
  context.report(
    field.valueSpan,
    `ACM_DATA_ELEMENTS must have an entry for each data block, in order: ${shown}.`,
    {
      title: 'List the blocks that are there',
      safe: false,
      edits: [setValue(field, right)],
    },
  );
}

export const acmDataElements: Rule = {
  id: 'acm-data-elements',
  severity: 'warning',
  types: ['ACM'],
  docs: {
    summary: 'ACM_DATA_ELEMENTS does not list the data blocks that the message has.',
    detail:
      'The list has one entry for each block, in order, so two attitude histories are `ATT, ATT`. ' +
      'A block that is listed but absent can mean that the file was cut short.',
    reference: 'CCSDS 504.0-B-2, table 5-3',
    example: { file: 'attitude.acm', good: 'ATT, PHYS, COV, MAN, AD', bad: 'ATT, PHYS, MAN, AD' },
  },
  blocks: Object.fromEntries(ENTRIES.map((entry) => [entry.toLowerCase(), count])),
  closedBlocks: { message: checkList },
};
