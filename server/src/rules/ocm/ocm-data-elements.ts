import { setValue } from '../../message/edits';
import type { Block } from '../../message/model';
import type { Rule, RuleContext } from '../rule';
import { entriesOf } from './entries';

/** By group id, in the order of table 6-1. */
const ENTRIES = { traj: 'ORB', phys: 'PHYS', cov: 'COV', man: 'MAN', pert: 'PERT', od: 'OD', user: 'USER' };
/** A longer list would swamp the message. */
const MAX_SHOWN = 12;

function countAs(entry: string): (block: Block, context: RuleContext) => void {
  return (block, context) => {
    if (block.has('OCM_DATA_ELEMENTS'))
      context.remember(entry, String(Number(context.recall(entry) ?? 0) + 1));
  };
}

function checkList(message: Block, context: RuleContext): void {
  const field = message.find('OCM_DATA_ELEMENTS');
  const known = Object.values(ENTRIES);
  const listed = field ? entriesOf(field).map(({ text }) => text.toUpperCase()) : [];
  if (!field || listed.some((entry) => !known.includes(entry))) return;
  // Blocks that are out of order have their own finding, so the list is held to the right order.
  const present = known.flatMap((entry) => Array<string>(Number(context.recall(entry) ?? 0)).fill(entry));
  const right = present.join(', ');
  if (right === listed.join(', ')) return;
  if (present.length === 0) {
    context.report(
      field.valueSpan,
      'OCM_DATA_ELEMENTS must be left out, since the message has no data blocks.',
    );
    return;
  }
  const shown = present.length > MAX_SHOWN ? `${present.length} entries in all` : right;
  context.report(
    field.valueSpan,
    `OCM_DATA_ELEMENTS must have an entry for each data block, in order: ${shown}.`,
    {
      title: 'List the blocks that are there',
      safe: false,
      edits: [setValue(field, right)],
    },
  );
}

export const ocmDataElements: Rule = {
  id: 'ocm-data-elements',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'OCM_DATA_ELEMENTS does not list the data blocks that the message has.',
    detail:
      'The list has one entry for each block, in order, so two trajectories are `ORB, ORB`. ' +
      'A block that is listed but absent can mean that the file was cut short.',
    reference: 'CCSDS 502.0-B-3, table 6-3',
    example: { file: 'comprehensive.ocm', good: 'ORB, PHYS, COV, MAN', bad: 'ORB, PHYS, MAN' },
  },
  blocks: Object.fromEntries(Object.entries(ENTRIES).map(([id, entry]) => [id, countAs(entry)])),
  closedBlocks: { message: checkList },
};
