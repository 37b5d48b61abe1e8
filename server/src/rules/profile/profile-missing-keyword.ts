import { insertAfter, type Fix } from '../../reading/edits';
import type { Block, Neighbour } from '../../reading/events';
import type { Group, Keyword } from '../../standards/table';
import type { RuleContext } from '../rule';
import { blankField } from '../structure/absence';
import { emptiness } from '../values/emptiness';
import { labelOf, listed, nameOf } from '../wording';
import { fills, inForce, titleOf, type Profile, type ProfileRule } from './profile';

/** No keyword is cut from the list, since no book says which are meant. */
function everyOne(names: readonly string[]): string {
  return listed(names, 'and', Infinity);
}

function groupsWith(name: string, group: Group): Group[] {
  return group.children.flatMap((child) =>
    child.kind === 'group'
      ? groupsWith(name, child)
      : child.kind === 'keyword' && fills(name, child)
        ? [group]
        : [],
  );
}

/** Whether the book itself misses the group when it is left out. */
function isDemanded({ min, children }: Group): boolean {
  return min > 0 && children.some((child) => (child.kind === 'group' ? isDemanded(child) : child.required));
}

function insertion(gap: [string, Keyword][], place: Neighbour, { encoding }: RuleContext): Fix[] {
  // In XML these are named by an attribute, which an edit cannot spell.
  if (encoding === 'xml' && gap.some(([, keyword]) => keyword.xml?.nameAttribute)) return [];
  // The book's default need not be what the partner wants.
  const items = gap.map(([name, keyword]) => blankField({ ...keyword, default: undefined }, name));
  return [
    { title: `Insert ${listed(gap.map(([name]) => name))}`, safe: false, edits: [insertAfter(place, items)] },
  ];
}

function checkKeywords(profile: Profile, block: Block, context: RuleContext): void {
  const wanted = new Set([...(profile.required ?? []), ...(profile.requiredInBlock ?? [])]);
  const gaps = new Map<Neighbour, [string, Keyword][]>();
  for (const keyword of block.group.children) {
    // A row that one encoding lacks cannot be asked of both.
    if (keyword.kind !== 'keyword' || keyword.only) continue;
    for (const name of wanted) {
      if (!fills(name, keyword)) continue;
      // A keyword with two forms has two rows.
      wanted.delete(name);
      const field = block.field(name);
      if (field) {
        if (field.text !== '' || emptiness(field, keyword, block, context) === 'essential') continue;
        context.report(
          { ...field.nameSpan, keywords: [name] },
          `${titleOf(profile)} requires a value for ${name}.`,
        );
      } else if (keyword.prefix || !(keyword.required || keyword.requiredWhen?.holds(block))) {
        const place = block.placeFor(keyword);
        gaps.set(place, [...(gaps.get(place) ?? []), [name, keyword]]);
      }
    }
  }
  for (const [place, gap] of gaps) {
    const where = `the ${block.group.title}, after ${nameOf(place, context.encoding)}`;
    const text = `${titleOf(profile)} requires ${everyOne(gap.map(([name]) => name))} in ${where}.`;
    const keywords = gap.map(([name]) => name);
    context.report({ ...labelOf(place), keywords }, text, ...insertion(gap, place, context));
  }
}

/** A keyword that several kinds of block can hold does not call for any one of them. */
function checkBlocks(profile: Profile, block: Block, context: RuleContext): void {
  for (const child of block.group.children) {
    if (child.kind !== 'group' || block.hasHad(child.id) || isDemanded(child)) continue;
    const names = (profile.required ?? []).filter(
      (name) =>
        groupsWith(name, child).length > 0 && new Set(groupsWith(name, context.table.root)).size === 1,
    );
    if (names.length === 0) continue;
    const place = block.placeFor(child);
    const what = `the ${groupsWith(names[0], child)[0].title}, with ${everyOne(names)}`;
    context.report(
      { ...labelOf(place), keywords: names },
      `${titleOf(profile)} requires ${what}, after ${nameOf(place, context.encoding)}.`,
    );
  }
}

function hasRecords({ group }: Block): boolean {
  return group.children.some(({ kind }) => kind === 'records');
}

export const profileMissingKeyword: ProfileRule = {
  id: 'profile-missing-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword that a profile requires is missing or empty.',
    detail:
      "A keyword in `required` calls for its block too; one in `requiredInBlock` is missed only where its block is given. The book's default does not stand in for it.",
    example: {
      profile: { required: ['OBJECT_TYPE'] },
      file: 'comprehensive.ocm',
      good: 'OBJECT_TYPE = PAYLOAD\nTIME_SYSTEM = UTC',
      bad: 'TIME_SYSTEM = UTC',
    },
  },
  isAskedBy: ({ required, requiredInBlock }) => !!(required ?? requiredInBlock),
  hooks: (profiles) => ({
    // By the end of a long run of records, the keywords above it have lost their places.
    blocks: {
      '*'(block, context): void {
        if (block.isExcused || !hasRecords(block)) return;
        for (const profile of inForce(profiles, context.table)) checkKeywords(profile, block, context);
      },
    },
    closedBlocks: {
      '*'(block, context): void {
        for (const profile of inForce(profiles, context.table)) {
          if (!hasRecords(block)) checkKeywords(profile, block, context);
          checkBlocks(profile, block, context);
        }
      },
    },
  }),
};
