import { insertAfter, remove } from '../../reading/edits';
import type { Block } from '../../reading/events';
import type { Group, Records, TableNode } from '../../standards/table';
import type { Rule, RuleContext } from '../rule';
import { labelOf, nameOf } from '../wording';
import { blankBlock, markersOf } from './absence';

/** The first thing that a file would have to show for the node to be there. */
function firstDemand(node: TableNode, context: RuleContext): TableNode | undefined {
  if (node.kind !== 'group') return node.required ? node : undefined;
  if (markersOf(node, context.encoding)) return node;
  const inner = node.children
    .filter((child) => child.kind !== 'group' || child.min > 0)
    .map((child) => firstDemand(child, context))
    .filter((demand) => demand !== undefined);
  if (inner.length === 0)
    return node.constraints?.some((each) => each.kind === 'either' && each.required) ? node : undefined;
  return inner.length === 1 && inner[0].kind !== 'keyword' ? inner[0] : node;
}

function report(child: Group | Records, because: string, block: Block, context: RuleContext): void {
  // A block that a condition demands may have no keyword that is always required.
  const demand = firstDemand(child, context) ?? (because ? child : undefined);
  if (!demand || demand.kind === 'keyword') return;
  const place = block.placeFor(child);
  const after = nameOf(place, context.encoding);
  if (demand.kind === 'records') {
    context.report(labelOf(place), `At least one ${demand.title} must follow ${after}.`);
    return;
  }
  const edits = [insertAfter(place, blankBlock(child as Group, context.encoding))];
  const text = `The ${demand.title} must follow ${after}${because.replace('though', 'since')}.`;
  context.report(labelOf(place), text, { title: `Insert the ${demand.title}`, safe: false, edits });
}

function check(block: Block, context: RuleContext): void {
  for (const child of block.group.children) {
    if (child.kind === 'keyword') continue;
    if (child.kind === 'records') {
      if (block.recordCount === 0) report(child, '', block, context);
    } else if (!(child.min > 0 || child.requiredWhen) || block.hasHad(child.id)) continue;
    else if (child.min > 0) report(child, '', block, context);
    else if (child.requiredWhen?.holds(block))
      report(child, `, though ${child.requiredWhen.text}`, block, context);
  }
}

export const missingBlock: Rule = {
  id: 'missing-block',
  severity: 'error',
  docs: {
    summary: 'A whole block, or the data of a segment, is not there.',
    detail:
      'Often the file was cut off, or the program that wrote it had no data for the span that was asked for.',
    reference: 'CCSDS 502.0-B-3, 3.2.1 and 5.2.1',
    example: {
      good: 'CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\nMETA_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = EXAMPLE-GS1\nMETA_STOP\nDATA_START\nPRESSURE = 2026-03-14T08:00:00 1008.4\nDATA_STOP\n',
      bad: 'CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\nMETA_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = EXAMPLE-GS1\nMETA_STOP\n',
    },
  },
  concerns: ({ children }) => children.some((child) => child.kind !== 'keyword'),
  closedBlocks: { '*': check },
  misfits: {
    emptyBlock({ group, item, close }, _block, context): void {
      // Comments may stand between the two.
      const spans = item.end < close.start ? [item, close] : [{ start: item.start, end: close.end }];
      const fix = { title: `Remove the ${group.title}`, safe: false, edits: spans.map(remove) };
      context.report(item.nameSpan, `This ${group.title} is empty; fill it in or leave it out.`, fix);
    },
  },
};
