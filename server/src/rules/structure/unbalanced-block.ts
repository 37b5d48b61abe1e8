import { insertAfter, insertBefore, remove } from '../../reading/edits';
import { isNowhere, type Block } from '../../reading/events';
import { changeName } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { labelOf, markerName, nameOf } from '../wording';
import { markersOf } from './absence';
import { reportOutOfOrder } from './keyword-order';

function check(block: Block, context: RuleContext): void {
  const { open, close, group, parent } = block;
  const { encoding } = context;
  if (open && close) {
    if (open.name !== close.name || open.written === close.written) return;
    const fix = changeName([close], `</${open.written}>`, true);
    context.report(close, `This end tag must be </${open.written}>, to match its start tag.`, fix);
    return;
  }
  const markers = parent && markersOf(group, encoding);
  if (!markers || (open && group.optionalClose && encoding === 'kvn')) return;
  const [opener, closer] = [
    markerName('open', markers[0], encoding),
    markerName('close', markers[1], encoding),
  ];
  const { first, last } = block;
  const edits = [
    ...(open ? [] : [insertBefore(first, [{ kind: 'open', name: markers[0] }])]),
    ...(close ? [] : [insertAfter(last, [{ kind: 'close', name: markers[1] }])]),
  ];
  const title = `Insert ${open ? closer : close ? opener : `${opener} and ${closer}`}`;
  // A closing marker at the very end may be all that shows of a file that was cut off.
  const isWhole = block.recordCount === 0 || close !== undefined;
  // An unknown element near it may be the block itself, under a wrong name.
  const isAmongStrays = encoding === 'xml' && !open && !close && (block.hasStrays || parent.hasStrays);
  const fix = { title, safe: isWhole && !isAmongStrays, edits };
  if (open)
    context.report(
      labelOf(last),
      `${closer} must close the ${group.title}, after ${nameOf(last, encoding)}.`,
      fix,
    );
  else if (close)
    context.report(
      isNowhere(first) ? close : first,
      `${opener} must open the ${group.title}, before this.`,
      fix,
    );
  else context.report(first, `The ${group.title} must stand between ${opener} and ${closer}.`, fix);
}

export const unbalancedBlock: Rule = {
  id: 'unbalanced-block',
  severity: 'error',
  docs: {
    summary: 'A block lacks its START or STOP line, or its start or end tag, or has one too many.',
    detail:
      'Receivers find a block by its markers. In XML, a tag without its partner also makes the file malformed.',
    reference: 'CCSDS 502.0-B-3, 5.2.3.3',
    example: {
      file: 'tracking.tdm',
      good: 'CORRECTIONS_APPLIED = YES\nMETA_STOP',
      bad: 'CORRECTIONS_APPLIED = YES',
    },
  },
  concerns: (group, encoding) => markersOf(group, encoding) !== undefined,
  closedBlocks: { '*': check },
  misfits: {
    outOfOrder(misfit, block, context): void {
      if (misfit.isCrossing) reportOutOfOrder(misfit, block, context);
    },
    surplusMarker({ item }, _block, context): void {
      const name = nameOf(item, context.encoding);
      const fix = { title: `Remove this ${name}`, safe: true, edits: [remove(item)] };
      context.report(item.nameSpan, `This ${name} has no block to ${item.kind}.`, fix);
    },
  },
};
