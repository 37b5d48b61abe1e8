import { insertAfter, type Fix } from '../../reading/edits';
import type { Block, Neighbour } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { capitalised } from '../../values/text';
import type { Rule, RuleContext } from '../rule';
import { labelOf, listed, nameOf } from '../wording';
import { absences, blankField, type Absence } from './absence';

function fixesFor(gap: Absence[], place: Neighbour, block: Block): Fix[] {
  const [{ keyword, alternatives }] = gap;
  const insert = (title: string, items: ReturnType<typeof blankField>[]): Fix => ({
    title: `Insert ${title}`,
    // A stray keyword may be the one that seems absent, with a value other than the default.
    safe: keyword.default !== undefined && !block.hasStrays,
    edits: [insertAfter(place, items)],
  });
  if (alternatives)
    return alternatives.map((name) =>
      insert(name, [blankField(name === keyword.name ? keyword : { ...keyword, unit: undefined }, name)]),
    );
  return [
    insert(
      listed(gap.map((each) => each.keyword.name)),
      gap.map((each) => blankField(each.keyword)),
    ),
  ];
}

function report(gap: Absence[], place: Neighbour, block: Block, context: RuleContext): void {
  const [{ keyword, alternatives, because }] = gap;
  const isRows = context.encoding === 'kvn' && keyword.row !== undefined;
  const names = [
    ...new Set(
      gap.map((each) =>
        isRows ? `row ${each.keyword.row}` : each.keyword.name + (each.keyword.prefix ? 'x' : ''),
      ),
    ),
  ];
  const subject = alternatives ? listed(alternatives, 'or') : listed(names);
  const where = `the ${block.group.title}, after ${nameOf(place, context.encoding)}`;
  const text = `${subject} ${names.length > 1 ? 'are' : 'is'} missing from ${where}${because}.`;
  const { start, end } = labelOf(place);
  const keywords = alternatives ?? gap.map((each) => each.keyword.name);
  context.report({ start, end, keywords }, capitalised(text), ...(isRows ? [] : fixesFor(gap, place, block)));
}

function check(block: Block, context: RuleContext): void {
  const { fields } = block;
  // Keywords mostly stand in the table's order, so the search goes on from the last one found.
  let next = 0;
  const holds = (keyword: Keyword): boolean => {
    let at = next;
    while (at < fields.length && fields[at].keyword !== keyword) at++;
    if (at === fields.length) return fields.some((field) => field.keyword === keyword);
    next = at + 1;
    return true;
  };
  // In a version that is not known, the keywords that are not known either may stand for the absent ones.
  if (block.hasStrays && !context.message.versionKnown) return;
  const absent = absences(block.group, block, holds);
  if (absent.length === 0) return;
  const gaps = new Map<Neighbour, Absence[][]>();
  for (const absence of absent) {
    const place = block.placeFor(absence.keyword);
    const here = gaps.get(place) ?? [];
    const last = here.at(-1);
    if (last && !absence.alternatives && !last[0].alternatives && last[0].because === absence.because)
      last.push(absence);
    else gaps.set(place, [...here, [absence]]);
  }
  for (const [place, here] of gaps) for (const gap of here) report(gap, place, block, context);
}

export const missingKeyword: Rule = {
  id: 'missing-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword that the message needs is not there.',
    detail:
      'It may be mandatory, needed because of another keyword, part of a block that is all or nothing, or one of a ' +
      'pair of which one must be given. The finding is on the line that it should follow. The fix inserts the ' +
      'keyword and leaves the value to you. An OCM keyword that has a default may be left out in KVN, but the XML ' +
      'schema demands it; there the fix writes the default, and is safe.',
    reference: 'CCSDS 502.0-B-3, 3.2.4.1 and 7.5.1',
    example: {
      file: 'orbit.opm',
      good: 'CENTER_NAME = EARTH\nREF_FRAME = EME2000',
      bad: 'CENTER_NAME = EARTH',
    },
  },
  concerns: ({ children }) => children.some((child) => child.kind === 'keyword'),
  closedBlocks: { '*': check },
};
