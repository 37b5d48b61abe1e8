/** For each table, a few KVN messages that between them have every keyword, each with a value of its own. */
import { nodesOf } from '../../scripts/generate/nodes';
import { withDefaults } from '../../server/src/features/templates';
import { kvnMessage } from '../../server/src/features/templates/kvn';
import { skeleton, type SkeletonItem } from '../../server/src/features/templates/skeleton';
import { text } from '../../server/src/standards/build';
import type { Group, Keyword, Table, TableNode } from '../../server/src/standards/table';
import { variantsOf, type Variant } from './variants';

export interface FullMessage {
  title: string;
  text: string;
  /** The table's rows that it has, as `group id/name`; for records, the name of each column. */
  covers: string[];
  /** The values that no list or form dictates. */
  freeValues: string[];
  /** The book allows it, and the schema does not. */
  kvnOnly: boolean;
}

export function labelOf(group: Group, keyword: Keyword): string {
  return `${group.id}/${keyword.name}${keyword.whenValue?.source ?? ''}`;
}

/** Of the rows that share a name, the one for that value, or else the first. */
function chosenByValue({ children }: Group, name: string, value: string | undefined): TableNode | undefined {
  return children.find(
    (row) =>
      row.kind === 'keyword' && row.name === name && (value === undefined || row.whenValue!.test(value)),
  );
}

function varied(group: Group, variant: Variant): Group {
  const { values = {}, without = [], lines } = variant;
  const children = group.children.flatMap((row): TableNode[] => {
    if (row.kind === 'group') return without.includes(row.id) ? [] : [varied(row, variant)];
    if (row.kind === 'records') return [{ ...row, example: lines?.[group.id] ?? row.example }];
    const example = values[`${group.id}/${row.name}`] ?? values[row.name] ?? row.example;
    const isLeftOut =
      without.some((name) => name === row.name || name === `${group.id}/${row.name}`) ||
      (row.only === 'kvn' && !variant.kvnOnly) ||
      (row.whenValue && row !== chosenByValue(group, row.name, values[row.name]));
    return isLeftOut ? [] : [{ ...row, example }];
  });
  // The templates have no comments, so one passes through them as a keyword.
  const comment = text('COMMENT', '', { example: `On the ${group.title}` });
  if (group.comments && children.length > 0) children.splice(group.comments === 'start' ? 0 : 1, 0, comment);
  return { ...group, children };
}

function isFree({ values, registries, pattern, suggestions, whenValue, type }: Keyword): boolean {
  return (
    !values && !registries && !suggestions && (!pattern || type !== 'text') && !(whenValue && type === 'text')
  );
}

/** Another text. Numbers and times keep their meaning, so that the message stays physically sensible. */
function respelled(value: string, { type }: Keyword, attempt: number): string {
  if (type === 'text' || type === 'list') return `${value} ${attempt}`;
  if (type === 'integer') return value.replace(/\d/, `${'0'.repeat(attempt)}$&`);
  if (value.includes('T')) return value + (value.includes('.') ? '' : '.') + '0'.repeat(attempt);
  return value.replace(
    /(\d+)(?:\.(\d*))?/,
    (_, whole, part = '') => `${whole}.${part}${'0'.repeat(attempt)}`,
  );
}

function build(table: Table, variant: Variant): FullMessage {
  const root = varied(table.root, variant);
  const whole = skeleton({ ...table, root }, nodesOf(root));
  const [covers, freeValues]: string[][] = [[], []];
  const visit = (item: SkeletonItem, group: Group): void => {
    if (item.kind === 'block') item.items.forEach((inner) => visit(inner, item.group));
    else if (item.kind === 'records') {
      const keys = item.records.example.map((line) => line.split(' ')[0]);
      covers.push(...keys.map((key) => `${group.id}/${key}`));
    } else {
      covers.push(labelOf(group, item.keyword));
      if (!isFree(item.keyword)) return;
      const { value } = item;
      for (let attempt = 1; freeValues.includes(item.value); attempt++)
        item.value = respelled(value, item.keyword, attempt);
      freeValues.push(item.value);
    }
  };
  visit(whole, root);
  const kvn = withDefaults(kvnMessage(table, whole)).replace(/^COMMENT *= /gm, 'COMMENT ');
  return { title: variant.title, text: kvn, covers, freeValues, kvnOnly: variant.kvnOnly ?? false };
}

export function fullMessages(table: Table): FullMessage[] {
  return variantsOf(table).map((variant) => build(table, variant));
}

export function titleOf({ type, version, draft }: Table): string {
  return `${type} ${version}${draft ? ` (${draft})` : ''}`;
}
