/** The rows of a table in words, as Markdown. Hover, completion and `explain` share them. */
import { columnsOf } from '../../message/layout';
import { listed } from '../../rules/wording';
import { registry } from '../../standards/registries';
import type { Constraint, Group, Keyword, Range, RecordLayout, Records, Table } from '../../standards/table';
import { capitalised } from '../../values/text';
import { bullets, code, escaped, paragraphs } from '../markdown';

const MAX_VALUES = 24;
const MAX_COLUMNS = 16;

const TYPE_NAMES: Readonly<Record<Keyword['type'], string>> = {
  text: 'Text',
  number: 'A number',
  integer: 'An integer',
  time: 'A time',
  timeOrOffset: 'A time, or seconds from EPOCH_TZERO',
  numbers: 'Numbers with blanks between them',
  list: 'A list with commas between its entries',
};

export interface Card {
  heading: string;
  body: string;
  source: string;
}

export function cardText({ heading, body, source }: Card): string {
  return paragraphs(heading, body, source);
}

function withUnit(name: string, unit: string | undefined): string {
  return code(unit ? `${name} [${unit}]` : name);
}

export function heading(name: string, unit?: string, aside?: string): string {
  return `**${withUnit(name, unit)}**${aside ? ` · ${aside}` : ''}`;
}

function pathTo(id: string, from: Group): Group[] {
  if (from.id === id) return [from];
  const inner = from.children.flatMap((child) => (child.kind === 'group' ? pathTo(id, child) : []));
  return inner.length > 0 ? [from, ...inner] : [];
}

/** The group as the table has it, rather than as one encoding does. */
export function groupOf(table: Table, id: string): Group {
  return pathTo(id, table.root).at(-1)!;
}

export function source(table: Table, group: Group, own?: string): string {
  const clause = own ?? pathTo(group.id, table.root).findLast((each) => each.clause)?.clause;
  const name = `${table.type} ${table.draft ?? table.version}`;
  return `*${name} · ${escaped(table.book.id)}${clause ? `, ${clause}` : ''}*`;
}

function rangeText({ min, max, above, below }: Range): string {
  if (min !== undefined && max !== undefined) return `from ${min} to ${max}`;
  const limits = Object.entries({ 'at least': min, above, 'at most': max, below });
  return limits.flatMap(([words, limit]) => (limit === undefined ? [] : `${words} ${limit}`)).join(' and ');
}

function typeText({ type, range, lengths, utc, values, registries, pattern }: Keyword): string | undefined {
  if (type === 'text' && (values || registries || pattern)) return undefined;
  const name = lengths
    ? `${listed(lengths.map(String), 'or')} ${TYPE_NAMES[type].toLowerCase()}`
    : TYPE_NAMES[type];
  return [name, range && rangeText(range), utc && 'always in UTC'].filter(Boolean).join(', ');
}

function vocabularyText({ values = [], registries = [], open, suggestions }: Keyword): string | undefined {
  const shown = values.slice(0, MAX_VALUES).map(code).join(', ');
  const rest = values.length > MAX_VALUES ? ` and ${values.length - MAX_VALUES} more` : '';
  const titles = registries.map((name) => registry(name).title);
  const choices = [titles.length > 0 && `a registered ${listed(titles, 'or')}`, shown + rest].filter(Boolean);
  if (choices.length === 0) return suggestions && `Usual values: ${suggestions.map(code).join(', ')}`;
  return `Allowed: ${choices.join(', or ')}${open || titles.length > 0 ? ', or as the partners agree' : ''}`;
}

function constraintText(constraint: Constraint): string {
  if (constraint.kind === 'allOrNone') return `Give all or none of ${listed(constraint.keywords.map(code))}`;
  const alternatives = constraint.alternatives.map((names) => names.map(code).join(' with '));
  return `Give ${constraint.required ? 'either' : 'at most one of'} ${listed(alternatives, 'or')}`;
}

export function namesIn(constraint: Constraint): readonly string[] {
  return constraint.kind === 'either' ? constraint.alternatives.flat() : constraint.keywords;
}

function obligation(keyword: Keyword, group: Group, table: Table): (string | undefined)[] {
  const { name, required, requiredWhen, allowedWhen, repeats } = keyword;
  const constraints = group.constraints?.filter((each) => namesIn(each).includes(name)) ?? [];
  const optional = pathTo(group.id, table.root).findLast(({ min }) => min === 0);
  const isChoice = constraints.some((each) => each.kind === 'either' && each.required);
  let need = isChoice ? undefined : `Optional${repeats ? ', and may repeat' : ''}`;
  if (requiredWhen) need = `Mandatory when ${escaped(requiredWhen.text)}`;
  if (required) need = optional ? `Mandatory in the ${optional.title}, which is optional` : 'Mandatory';
  return [
    need,
    allowedWhen && `Allowed only when ${escaped(allowedWhen.text)}`,
    ...constraints.map(constraintText),
  ];
}

/** What a value must be. */
function valueFacts(keyword: Keyword): (string | undefined)[] {
  const { pattern } = keyword;
  return [
    typeText(keyword),
    vocabularyText(keyword),
    pattern && `${pattern.advice ? 'Should' : 'Must'} be ${escaped(pattern.expected)}`,
    keyword.default && `Default: ${code(keyword.default)}`,
  ];
}

/** `note` stands above the description. */
export function keywordCard(keyword: Keyword, group: Group, table: Table, name: string, note?: string): Card {
  const facts = bullets([...obligation(keyword, group, table), ...valueFacts(keyword)]);
  return {
    heading: heading(name, keyword.unit, group.id === 'message' ? 'version' : group.title),
    body: paragraphs(note, escaped(keyword.description), facts),
    source: source(table, group, keyword.clause),
  };
}

/** A column of a record, or a TDM data keyword. */
export function columnCard(keyword: Keyword, records: Records, table: Table, aside = records.title): Card {
  const isLimited = keyword.range ?? keyword.values ?? keyword.registries ?? keyword.pattern;
  return {
    heading: heading(keyword.name, keyword.unit, aside),
    body: paragraphs(escaped(keyword.description), isLimited && bullets(valueFacts(keyword))),
    source: source(table, table.root, keyword.clause ?? records.clause),
  };
}

function occurrence({ min, max, requiredWhen }: Group): string {
  const need = requiredWhen
    ? `Mandatory when ${escaped(requiredWhen.text)}`
    : min > 0
      ? 'Mandatory'
      : 'Optional';
  if (max === 1) return need;
  return `${need}, ${max === Infinity ? 'and may repeat' : `${min === max ? 'exactly' : 'up to'} ${max} times`}`;
}

export function groupCard(group: Group, table: Table, name: string): Card {
  const isRoot = group.id === 'message';
  const mandatory = group.children.flatMap((child) =>
    child.kind === 'keyword' && child.required ? code(child.name) : [],
  );
  const facts = [occurrence(group), mandatory.length > 0 && `Needs ${listed(mandatory, 'and', MAX_VALUES)}`];
  return {
    heading: heading(name, undefined, isRoot ? table.title : group.title),
    body: paragraphs(escaped(group.description), !isRoot && bullets(facts)),
    source: source(table, group),
  };
}

export function columnList(columns: readonly Keyword[]): string {
  const shown = columns.slice(0, MAX_COLUMNS).map(({ name, unit }) => withUnit(name, unit));
  return shown.join(', ') + (columns.length > MAX_COLUMNS ? ` and ${columns.length - MAX_COLUMNS} more` : '');
}

export function recordCard(
  records: Records,
  layout: RecordLayout | undefined,
  table: Table,
  name: string,
): Card {
  const reason = layout?.reason ? ` for ${code(layout.reason)}` : '';
  return {
    heading: name === records.title ? `**${capitalised(name)}**` : heading(name, undefined, records.title),
    body: paragraphs(
      escaped(records.description),
      layout && `Columns${reason}: ${columnList(columnsOf(layout))}.`,
    ),
    source: source(table, table.root, records.clause),
  };
}

export function commentCard(table: Table): Card {
  const place = table.syntax.freeComments
    ? 'In KVN it may stand anywhere but between two records'
    : 'It stands only where a block allows it, as a rule at its start';
  return {
    heading: heading('COMMENT'),
    body: paragraphs(
      'Free text for people. A receiver need not read it, so it should hold nothing that a program needs.',
      bullets(['Optional, and may repeat', place]),
    ),
    source: source(table, table.root, table.syntax.clauses.comments),
  };
}

/** `<ndm>`, or an element of its own. */
export function combinedCard(name: string): Card {
  const meanings: Record<string, string> = {
    MESSAGE_ID: 'Identifies the whole set of messages. It is optional, and stands before the first of them.',
    COMMENT: 'Free text on the whole set of messages. It is optional, and stands before the first of them.',
  };
  return {
    heading: heading(name, undefined, 'combined message'),
    body: meanings[name] ?? 'Holds any number of navigation messages, of any types, in one XML file.',
    source: '*CCSDS 505.0-B-3, 4.11*',
  };
}
