/** When a row of a table must be given, and what it may hold, as Markdown. Hover and the reference share it. */
import { demandOn } from '../../rules/demands';
import type { Severity } from '../../rules/rule';
import { listed } from '../../rules/wording';
import { namesIn } from '../../standards/build';
import { registriesTitle } from '../../standards/registries';
import type {
  Condition,
  Constraint,
  Group,
  Keyword,
  Range,
  RecordLayout,
  Table,
} from '../../standards/table';
import { code, escaped } from '../markdown';

const MAX_VALUES = 24;

const TYPE_NAMES: Readonly<Record<Keyword['type'], string>> = {
  text: 'Text',
  number: 'A number',
  integer: 'An integer',
  time: 'A time',
  timeOrOffset: 'A time, or seconds from EPOCH_TZERO',
  numbers: 'Numbers with blanks between them',
  list: 'A list with commas between its entries',
};

const NEEDS: Readonly<Record<Severity, string>> = {
  error: 'Mandatory',
  warning: 'Needed',
  info: 'Recommended',
};

/** "Mandatory when ...", by the table or by a rule; undefined for what nothing ever asks for. */
export function conditionalNeed(
  name: string,
  requiredWhen: Condition | undefined,
  group: Group,
  table: Table,
): string | undefined {
  if (requiredWhen) return `Mandatory when ${escaped(requiredWhen.text)}`;
  const demand = demandOn(name, group.id, table);
  return demand && `${NEEDS[demand.severity]} when ${escaped(demand.when)}`;
}

export function constraintsOn({ name }: Keyword, { constraints = [] }: Group): Constraint[] {
  return constraints.filter((constraint) => namesIn(constraint).includes(name));
}

/** Whether it asks for one of its keywords, though for none in particular. */
export function isChoice(constraint: Constraint): boolean {
  return constraint.kind === 'either' ? constraint.required : constraint.kind !== 'allOrNone';
}

export function constraintText(constraint: Constraint): string {
  if (constraint.kind !== 'either') {
    const amount = constraint.kind === 'allOrNone' ? 'all or none' : 'at least one';
    return `Give ${amount} of ${listed(constraint.keywords.map(code), 'and', Infinity)}`;
  }
  const alternatives = constraint.alternatives.map(([first, ...rest]) =>
    rest.length > 0 ? `${code(first)} with ${listed(rest.map(code))}` : code(first),
  );
  const hasSets = constraint.alternatives.some((names) => names.length > 2);
  const choice = hasSets ? alternatives.join(', or ') : listed(alternatives, 'or', Infinity);
  if (constraint.required) return `Give either ${choice}`;
  return `Give ${choice}, but not ${alternatives.length === 2 ? 'both' : 'more than one'}`;
}

/** Of a column, counted from 0. A record may end early only where its layout allows that count. */
export function columnNeed({ columns, counts = [columns.length] }: RecordLayout, column: number): string {
  return column < Math.min(...counts) ? 'Mandatory' : 'Optional';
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

/** The table has them in capitals, and its suggestions as the book spells them. */
function spelledValues({ values = [], suggestions }: Keyword): string[] {
  return values.map((value) => suggestions?.find((each) => each.toUpperCase() === value) ?? value);
}

/** Undefined for a keyword without a list of values. */
export function allowedValues(keyword: Keyword): string | undefined {
  const { registries, open } = keyword;
  const values = spelledValues(keyword);
  const rest = values.length > MAX_VALUES ? ` and ${values.length - MAX_VALUES} more` : '';
  const own = values.slice(0, MAX_VALUES).map(code).join(', ') + rest;
  const choices = [registries && `a registered ${registriesTitle(registries)}`, own].filter(Boolean);
  if (choices.length === 0) return undefined;
  return `${choices.join(', or ')}${open || registries ? ', or as the partners agree' : ''}`;
}

export function valueFacts(keyword: Keyword): (string | undefined)[] {
  const { pattern, suggestions } = keyword;
  const allowed = allowedValues(keyword);
  return [
    typeText(keyword),
    allowed ? `Allowed: ${allowed}` : suggestions && `Usual values: ${suggestions.map(code).join(', ')}`,
    pattern && `${pattern.advice ? 'Should' : 'Must'} be ${escaped(pattern.expected)}`,
    keyword.default && `Default: ${code(keyword.default)}`,
  ];
}
