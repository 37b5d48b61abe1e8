/** The rows of a table in words, as Markdown. Hover, completion and `explain` share them. */
import { columnsOf } from '../../reading/layout';
import { listed } from '../../rules/wording';
import type { Group, Keyword, RecordLayout, Records, Table } from '../../standards/table';
import { capitalised } from '../../values/text';
import { bullets, code, escaped, paragraphs } from '../markdown';
import { conditionalNeed, constraintsOn, constraintText, isChoice, valueFacts } from './facts';

const MAX_KEYWORDS = 24;
const MAX_COLUMNS = 16;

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

function obligation(keyword: Keyword, group: Group, table: Table): (string | undefined)[] {
  const { name, required, requiredWhen, allowedWhen, repeats } = keyword;
  const constraints = constraintsOn(keyword, group);
  const optional = pathTo(group.id, table.root).findLast(({ min }) => min === 0);
  const otherwise = constraints.some(isChoice) ? undefined : `Optional${repeats ? ', and may repeat' : ''}`;
  const mandatory = optional ? `Mandatory whenever the ${blockName(optional)} is given` : 'Mandatory';
  return [
    required ? mandatory : (conditionalNeed(name, requiredWhen, group, table) ?? otherwise),
    allowedWhen && `Allowed only when ${escaped(allowedWhen.text)}`,
    ...constraints.map(constraintText),
  ];
}

function blockName({ title }: Group): string {
  return /(?:block|section)$/.test(title) ? title : `${title} block`;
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
export function columnCard(
  keyword: Keyword,
  records: Records,
  table: Table,
  aside = records.title,
  need?: string,
): Card {
  const isLimited = keyword.range ?? keyword.values ?? keyword.registries ?? keyword.pattern;
  return {
    heading: heading(keyword.name, keyword.unit, aside),
    body: paragraphs(
      escaped(keyword.description),
      bullets([need, ...(isLimited ? valueFacts(keyword) : [])]),
    ),
    source: source(table, table.root, keyword.clause ?? records.clause),
  };
}

function occurrence(group: Group, table: Table): string {
  const { id, min, max, requiredWhen } = group;
  const need = conditionalNeed(id, requiredWhen, group, table) ?? (min > 0 ? 'Mandatory' : 'Optional');
  if (max === 1) return need;
  return `${need}, ${max === Infinity ? 'and may repeat' : `${min === max ? 'exactly' : 'up to'} ${max} times`}`;
}

export function groupCard(group: Group, table: Table, name: string): Card {
  const isRoot = group.id === 'message';
  const mandatory = group.children.flatMap((child) =>
    child.kind === 'keyword' && child.required ? code(child.name) : [],
  );
  const facts = [
    occurrence(group, table),
    mandatory.length > 0 && `Needs ${listed(mandatory, 'and', MAX_KEYWORDS)}`,
  ];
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
