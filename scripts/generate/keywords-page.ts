import { paragraphs } from '../../server/src/features/markdown';
import { registry } from '../../server/src/standards/registries';
import type {
  Constraint,
  Group,
  Keyword,
  Records,
  Scope,
  Table,
  ValueType,
} from '../../server/src/standards/table';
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
    `Version ${newest.version}, as ${newest.book.id} defines it. Keywords stand in the order that a message must keep. "Required" applies whenever the block is there.`,
    ...groups.map(section),
    others.length > 0 && '## Other versions',
    ...others.map((other) => differences(other, newest)),
  )}\n`;
}

function section(group: Group): string | undefined {
  const keywords = group.children.filter((child) => child.kind === 'keyword');
  const records = group.children.find((child) => child.kind === 'records');
  if (keywords.length === 0 && !records && !group.markers && group.max === 1) return undefined;
  const facts = [
    group.requiredWhen ? `Required when ${group.requiredWhen.text}` : group.min > 0 ? 'Required' : 'Optional',
    group.max > 1 && (group.max === Infinity ? 'may repeat' : `stands ${group.max} times`),
    group.markers?.map(code).join(' to '),
    group.element && code(`<${group.element}>`),
    group.clause,
  ];
  return paragraphs(
    `## ${capitalised(group.title)}`,
    facts.filter(Boolean).join(' · '),
    [escape(group.description), ...(group.constraints ?? []).map(constraintText)].join(' '),
    keywords.length > 0 && keywordTable(keywords),
    records && recordsText(records),
  );
}

function constraintText(constraint: Constraint): string {
  if (constraint.kind === 'allOrNone')
    return `Give all or none of ${constraint.keywords.map(code).join(', ')}.`;
  const alternatives = constraint.alternatives.map((names) => names.map(code).join(' with '));
  return `Give ${constraint.required ? 'exactly' : 'at most'} one of: ${alternatives.join('; ')}.`;
}

function recordsText(records: Records): string {
  const layout = records.layouts(NO_KEYWORDS).at(0);
  const columns = records.keywords ?? (layout && !layout.rest ? layout.columns : undefined);
  return paragraphs(
    `### ${capitalised(records.title)}`,
    `${escape(records.description)} (${records.clause})`,
    `\`\`\`ccsds-kvn\n${records.example.slice(0, 3).join('\n')}\n\`\`\``,
    columns && keywordTable(columns),
  );
}

function keywordTable(keywords: readonly Keyword[]): string {
  return table(
    ['Keyword', 'Required', 'Value', 'Meaning'],
    keywords.map((keyword) => [
      namesOf(keyword).map(code).join(', '),
      keyword.required ? 'yes' : keyword.requiredWhen ? `when ${escape(keyword.requiredWhen.text)}` : 'no',
      valueText(keyword),
      escape(keyword.description),
    ]),
  );
}

function namesOf({ name, names, prefix }: Keyword): readonly string[] {
  return names ?? [prefix ? `${name}…` : name];
}

function valueText(keyword: Keyword): string {
  const { type, unit, range = {}, values, open, registries = [], allowedWhen } = keyword;
  const limits = Object.entries({ '≥': range.min, '>': range.above, '≤': range.max, '\\<': range.below });
  const choices = [
    ...(values ?? []).map(code),
    ...registries.map((name) => `a known ${registry(name).title}`),
  ];
  return [
    choices.length > 0
      ? choices.join(', ') + (open ? ', or as agreed' : '')
      : TYPE_NAMES[type] + (unit ? ` in ${code(unit)}` : ''),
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
  const lacking = [...new Set(onlyIn(ours, theirs).flatMap(namesOf))];
  const extra = onlyIn(theirs, ours);
  return paragraphs(
    `### ${other.draft ? capitalised(other.draft) : `Version ${other.version}`}`,
    `Defined by ${other.book.id}. Hover shows a keyword as the file's own version defines it.`,
    lacking.length > 0 && `It lacks ${lacking.map(code).join(', ')}.`,
    extra.length > 0 && `It has these besides:\n\n${keywordTable(extra)}`,
  );
}
