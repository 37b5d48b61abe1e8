/** What a block lacks, by the obligations of a group. */
import type { NewItem } from '../../reading/edits';
import type { Block } from '../../reading/events';
import type { Encoding, Group, Keyword } from '../../standards/table';

export interface Absence {
  keyword: Keyword;
  /** Any one of these would do in its place. */
  alternatives?: string[];
  /** To follow "is missing". */
  because: string;
}

const NO_DEFAULTS = ', and the XML schema lets no default stand in';

function keywordNamed(group: Group, name: string): Keyword | undefined {
  return group.children.find((child): child is Keyword => child.kind === 'keyword' && child.name === name);
}

function byConstraints(group: Group, block: Block, absent: Absence[]): void {
  const isGiven = (name: string): boolean => !!block.find(name)?.text;
  const miss = (name: string, because: string, alternatives?: string[]): void => {
    const keyword = keywordNamed(group, name);
    if (keyword && !block.has(name) && !absent.some((each) => each.keyword === keyword)) {
      absent.push({ keyword, because, alternatives });
    }
  };
  // Only optional keywords are "all or none", so most blocks need no search for them.
  const hasOptional = block.fields.some(({ keyword }) => !keyword?.required);
  for (const constraint of group.constraints ?? []) {
    if (constraint.kind === 'allOrNone') {
      const given = hasOptional && constraint.keywords.find(isGiven);
      if (given) for (const name of constraint.keywords) miss(name, `, though ${given} is given`);
    } else if (
      constraint.required &&
      !constraint.alternatives.some((names) => names.some((name) => block.has(name)))
    ) {
      const firsts = constraint.alternatives.map(([first]) => first);
      miss(firsts[0], '', firsts);
    }
  }
}

/** `holds` tells whether the block has a keyword of the group. */
export function absences(group: Group, block: Block, holds: (keyword: Keyword) => boolean): Absence[] {
  const absent: Absence[] = [];
  for (const keyword of group.children) {
    if (keyword.kind !== 'keyword' || !(keyword.required || keyword.requiredWhen) || holds(keyword)) continue;
    if (keyword.required) absent.push({ keyword, because: keyword.default === undefined ? '' : NO_DEFAULTS });
    else if (keyword.requiredWhen?.holds(block))
      absent.push({ keyword, because: `, though ${keyword.requiredWhen.text}` });
  }
  if (group.constraints) byConstraints(group, block, absent);
  return absent;
}

/** With no value, since none may be invented. */
export function blankField(keyword: Keyword, name = keyword.name): NewItem {
  return {
    kind: 'field',
    name,
    element: keyword.xml?.element ?? name,
    text: keyword.default ?? '',
    unit: keyword.unit,
  };
}

export function markersOf(
  { markers, element }: Group,
  encoding: Encoding,
): readonly [string, string] | undefined {
  return encoding === 'kvn' ? markers : element ? [element, element] : undefined;
}

export function blankBlock(group: Group, encoding: Encoding): NewItem[] {
  const markers = markersOf(group, encoding);
  const items = group.children.flatMap((child) => {
    if (child.kind === 'group') return child.min > 0 ? blankBlock(child, encoding) : [];
    return child.kind === 'keyword' && child.required && !(child.row && encoding === 'kvn')
      ? [blankField(child)]
      : [];
  });
  return markers
    ? [{ kind: 'open', name: markers[0] }, ...items, { kind: 'close', name: markers[1] }]
    : items;
}
