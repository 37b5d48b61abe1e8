import { moveAfter, type Fix } from '../../reading/edits';
import type { Block } from '../../reading/events';
import type { Misfits } from '../../reading/items';
import type { Rule, RuleContext } from '../rule';
import { counted, nameOf } from '../wording';

function sortingFix(moves: NonNullable<Misfits['outOfOrder']['allMoves']>): Fix {
  const edits = moves.map(({ moved, after }) => moveAfter(moved, after));
  return { title: 'Put the keywords of this block in order', safe: true, edits };
}

export function reportOutOfOrder(
  { item, moved, count, after, before, isCrossing, isDoubtful, allMoves }: Misfits['outOfOrder'],
  { group }: Block,
  context: RuleContext,
): void {
  const { encoding } = context;
  const name = nameOf(item, encoding);
  const noun = encoding === 'kvn' ? 'line' : 'item';
  const others = count === 1 ? '' : ` and the ${count === 2 ? noun : counted(count - 1, noun)} after it`;
  if (before) {
    context.report(item.nameSpan, `The block that ${name} opens must come before the ${before.title}.`);
    return;
  }
  if (!after) {
    context.report(item.nameSpan, `${name}${others} must stand earlier, with the rest of its block.`);
    return;
  }
  const place = nameOf(after, encoding);
  const fix = {
    title:
      place === 'COMMENT' ? `Move ${name} to the start of the ${group.title}` : `Move ${name} after ${place}`,
    // A tag that moves with other elements, but without its partner, may put them in the wrong block.
    safe: (!isCrossing || count === 1) && !isDoubtful,
    edits: [moveAfter(moved, after)],
  };
  context.report(
    item.nameSpan,
    `${name}${others} must come ${place === 'COMMENT' ? `first in the ${group.title}` : `right after ${place}`}.`,
    ...(allMoves ? [sortingFix(allMoves), fix] : [fix]),
  );
}

export const keywordOrder: Rule = {
  id: 'keyword-order',
  severity: 'error',
  docs: {
    summary: 'A keyword or marker is not where the standard puts it.',
    detail:
      'The order of keywords is fixed, and many receivers read them by position. What is reported is the fewest ' +
      'moves that restore the order; lines that are out of place together are one finding. A keyword that stands between ' +
      'two blocks, either of which could take it, is not moved without asking. A mandatory keyword is ' +
      'moved back from up to 2,000 lines below its block, and an optional one only within the first 200 lines of a message, or where no record lies between.',
    reference: 'CCSDS 502.0-B-3, 7.4.8',
    example: {
      file: 'orbit.opm',
      good: 'CENTER_NAME = EARTH\nREF_FRAME = EME2000',
      bad: 'REF_FRAME = EME2000\nCENTER_NAME = EARTH',
    },
  },
  misfits: {
    outOfOrder(misfit, block, context): void {
      if (!misfit.isCrossing) reportOutOfOrder(misfit, block, context);
    },
  },
};
