import {
  allowedValues,
  columnNeed,
  conditionalNeed,
  constraintsOn,
  constraintText,
  isChoice,
} from '../../server/src/features/cards/facts';
import { paragraphs } from '../../server/src/features/markdown';
import type { Group, Keyword, Records, Scope, Table, ValueType } from '../../server/src/standards/table';
import { capitalised } from '../../server/src/values/text';
import { code, escape, GENERATED, table } from './markdown';
import { keywordsOf, nodesOf } from './nodes';

const TYPE_NAMES: Record<ValueType, string> = {
  text: 'text',
  number: 'number',
  integer: 'integer',
  time: 'time',
  timeOrOffset: 'time or seconds',
  numbers: 'numbers',
  list: 'list',
};

const NO_KEYWORDS: Scope = { value: () => undefined, has: () => false, all: () => [] };

/** One version in full, and how the keywords of the others differ from it. */
export function keywordsPage(newest: Table, others: readonly Table[]): string {
  const groups = nodesOf(newest.root).filter((node) => node.kind === 'group');
  return `${paragraphs(
    `# ${newest.type}: ${newest.title}`,
    GENERATED,
    escape(newest.root.description),
    `Version ${newest.version}, as ${newest.book.id} defines it. Keywords stand in the order that a message must keep. "Mandatory" applies whenever the block is there.`,
    ...groups.map((group) => section(group, newest)),
    others.length > 0 && '## Other versions',
    ...others.map((other) => differences(other, newest)),
  )}\n`;
}

function section(group: Group, version: Table): string | undefined {
  const keywords = group.children.filter((child) => child.kind === 'keyword');
  const records = group.children.find((child) => child.kind === 'records');
  if (keywords.length === 0 && !records && !group.markers && group.max === 1) return undefined;
  const facts = [
    conditionalNeed(group.id, group.requiredWhen, group, version) ??
      (group.min > 0 ? 'Mandatory' : 'Optional'),
    group.max > 1 &&
      (group.max === Infinity
        ? 'may repeat'
        : `${group.min === group.max ? 'exactly' : 'up to'} ${group.max} times`),
    group.markers?.map(code).join(' to '),
    group.element && code(`<${group.element}>`),
    group.clause,
  ];
  return paragraphs(
    `## ${capitalised(group.title)}`,
    facts.filter(Boolean).join(' · '),
    [escape(group.description), ...(group.constraints ?? []).map((each) => `${constraintText(each)}.`)].join(
      ' ',
    ),
    keywords.length > 0 && keywordTable(keywords, (keyword) => needOf(keyword, group, version)),
    records && recordsText(records),
  );
}

function needOf(keyword: Keyword, group: Group, version: Table): string {
  if (keyword.required) return 'Mandatory';
  const otherwise = constraintsOn(keyword, group).some(isChoice) ? 'One of a choice' : 'Optional';
  return conditionalNeed(keyword.name, keyword.requiredWhen, group, version) ?? otherwise;
}

function recordsText(records: Records): string {
  const layout = records.layouts(NO_KEYWORDS).at(0);
  const columns = records.keywords ?? (layout && !layout.rest ? layout.columns : undefined);
  return paragraphs(
    `### ${capitalised(records.title)}`,
    `${escape(records.description)} (${records.clause})`,
    `\`\`\`ccsds-kvn\n${records.example.slice(0, 3).join('\n')}\n\`\`\``,
    columns &&
      keywordTable(columns, (_, at) => (layout && !records.keywords ? columnNeed(layout, at) : 'Optional')),
  );
}

function keywordTable(keywords: readonly Keyword[], need: (keyword: Keyword, at: number) => string): string {
  return table(
    ['Keyword', 'Need', 'Value', 'Meaning'],
    keywords.map((keyword, at) => [
      namesOf(keyword).map(code).join(', '),
      need(keyword, at),
      valueText(keyword),
      escape(keyword.description),
    ]),
  );
}

function namesOf({ name, names, prefix }: Keyword): readonly string[] {
  return names ?? [prefix ? `${name}…` : name];
}

function valueText(keyword: Keyword): string {
  const { type, unit, range = {}, lengths, pattern, allowedWhen } = keyword;
  const limits = Object.entries({ '≥': range.min, '>': range.above, '≤': range.max, '\\<': range.below });
  const allowed = allowedValues(keyword);
  const kind = [lengths?.join(' or '), TYPE_NAMES[type], unit && `in ${code(unit)}`]
    .filter(Boolean)
    .join(' ');
  return [
    allowed && type === 'list' ? `list, each ${allowed}` : (allowed ?? kind),
    pattern && `${pattern.advice ? 'should' : 'must'} be ${escape(pattern.expected)}`,
    ...limits.map(([sign, limit]) => limit !== undefined && `${sign} ${limit}`),
    keyword.default && `default ${code(keyword.default)}`,
    allowedWhen && `only when ${escape(allowedWhen.text)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function differences(other: Table, newest: Table): string {
  const [theirs, ours] = [other, newest].map(keywordsOf);
  const onlyIn = (these: Keyword[], those: Keyword[]): Keyword[] =>
    these.filter(({ name }) => !those.some((keyword) => keyword.name === name));
  const groups = nodesOf(other.root).filter((node) => node.kind === 'group');
  const need = (keyword: Keyword): string => {
    const group = groups.find(({ children }) => children.includes(keyword));
    return group ? needOf(keyword, group, other) : 'Optional';
  };
  const columns = nodesOf(other.root).flatMap((node) =>
    node.kind === 'records' ? (node.layouts(NO_KEYWORDS).at(0)?.columns ?? []) : [],
  );
  const lacking = [...new Set(onlyIn(ours, [...theirs, ...columns]).flatMap(namesOf))];
  const extra = onlyIn(theirs, ours);
  return paragraphs(
    `### ${other.draft ? capitalised(other.draft) : `Version ${other.version}`}`,
    `Defined by ${other.book.id}. Hover shows a keyword as the file's own version defines it.`,
    lacking.length > 0 && `It lacks ${lacking.map(code).join(', ')}.`,
    extra.length > 0 && `It has these besides:\n\n${keywordTable(extra, need)}`,
  );
}
