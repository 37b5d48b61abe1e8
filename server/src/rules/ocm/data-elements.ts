import { setValue } from '../../reading/edits';
import type { Block } from '../../reading/events';
import { countOf, countUp } from '../memory';
import type { Rule, RuleContext } from '../rule';
import { entriesOf } from './entries';

/** The group ids, in the order of table 6-1 of the OCM and table 5-1 of the ACM. */
const BLOCKS = ['traj', 'att', 'phys', 'cov', 'man', 'pert', 'od', 'ad', 'user'];
/** A longer list would swamp the message. */
const MAX_SHOWN = 12;

function entryOf(groupId: string): string {
  return groupId === 'traj' ? 'ORB' : groupId.toUpperCase();
}

function count(block: Block, context: RuleContext): void {
  if (block.has(`${context.table.type}_DATA_ELEMENTS`)) countUp(entryOf(block.group.id), context);
}

function checkList(message: Block, context: RuleContext): void {
  const field = message.find(`${context.table.type}_DATA_ELEMENTS`);
  const listed = field ? entriesOf(field).map(({ text }) => text.toUpperCase()) : [];
  if (!field || listed.some((entry) => !field.keyword?.values?.includes(entry))) return;
  // Blocks that are out of order have their own finding, so the list is held to the right order.
  const present = BLOCKS.map(entryOf).flatMap((entry) => Array<string>(countOf(entry, context)).fill(entry));
  const right = present.join(', ');
  if (right === listed.join(', ')) return;
  if (present.length === 0) {
    context.report(field.valueSpan, `${field.name} must be left out, since the message has no data blocks.`);
    return;
  }
  const shown = present.length > MAX_SHOWN ? `${present.length} entries in all` : right;
  context.report(
    field.valueSpan,
    `${field.name} must have an entry for each data block, in order: ${shown}.`,
    {
      title: 'List the blocks that are there',
      safe: false,
      edits: [setValue(field, right)],
    },
  );
}

export const dataElements: Rule = {
  id: 'data-elements',
  severity: 'warning',
  types: ['OCM', 'ACM'],
  docs: {
    summary: 'OCM_DATA_ELEMENTS or ACM_DATA_ELEMENTS does not list the data blocks that the message has.',
    detail:
      'The list has one entry for each block, in order, so two trajectories are `ORB, ORB`. ' +
      'A block that is listed but absent can mean that the file was cut short.',
    reference: 'CCSDS 502.0-B-3, table 6-3; CCSDS 504.0-B-2, table 5-3',
    example: { file: 'comprehensive.ocm', good: 'ORB, PHYS, COV, MAN', bad: 'ORB, PHYS, MAN' },
  },
  blocks: Object.fromEntries(BLOCKS.map((id) => [id, count])),
  closedBlocks: { message: checkList },
};
