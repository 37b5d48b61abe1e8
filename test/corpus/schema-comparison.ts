/** Sets a table beside its schema, and says in words where they differ. */
import { nodesOf } from '../../scripts/generate/nodes';
import { forEncoding, layoutsForEncoding } from '../../server/src/reading/for-encoding';
import type { Encoding, Group, Keyword, Range, Records, Table } from '../../server/src/standards/table';
import { schemaPath } from './official-schemas';
import { Schema, type SchemaElement } from './xsd';

export interface Difference {
  /** A keyword or an element. */
  name: string;
  /** The table's side first. */
  what: string;
}

const TYPES = {
  text: ['string'],
  list: ['string'],
  number: ['double', 'float', 'decimal'],
  integer: ['integer'],
  time: ['time'],
  timeOrOffset: ['time'],
  numbers: ['list'],
};

const elementOf = (keyword: Keyword) => keyword.xml?.element ?? keyword.name;
const lacking = (these: readonly string[], those: readonly string[]) =>
  these.filter((each) => !those.includes(each));

function interval({ min, max, above, below }: Range = {}): string {
  const low = above === undefined ? (min === undefined ? '(' : `[${min}`) : `(${above}`;
  const high = below === undefined ? (max === undefined ? ')' : `${max}]`) : `${below})`;
  return low + high === '()' ? 'any' : `${low}, ${high}`;
}

/** A group without an element only carries KVN markers, so its rows stand in its parent. */
function rowsOf(group: Group, optional = false): Group['children'] {
  return group.children.flatMap((child): Group['children'] => {
    if (child.kind === 'group' && !child.element) return rowsOf(child, optional || child.min === 0);
    return [optional && child.kind === 'group' ? { ...child, min: 0 } : child];
  });
}

class Comparison {
  readonly found = new Map<string, Difference>();

  constructor(
    private readonly table: Table,
    private readonly encoding: Encoding,
  ) {}

  group(group: Group, element: SchemaElement): void {
    const rows = rowsOf(group);
    const names = rows.map((row) => (row.kind === 'keyword' ? elementOf(row) : row.element!));
    if (group.comments && group !== this.table.root) names.unshift('COMMENT');
    this.children(element, [...new Set(names)]);
    for (const row of rows) {
      const name = row.kind === 'keyword' ? elementOf(row) : row.element!;
      const child = element.children.find((each) => each.name === name);
      if (!child) continue;
      if (row.kind === 'keyword') {
        this.obligation(child, !!row.required, !!row.repeats);
        this.keyword(row, child);
      } else if (row.kind === 'records') {
        this.obligation(child, row.required, true);
        this.records(row, child);
      } else {
        this.obligation(child, row.min > 0, row.max > 1);
        if (row.max > 1 && (row.max !== child.max || Math.max(row.min, 1) !== Math.max(child.min, 1)))
          this.add(name, `${row.min} to ${row.max} times, not ${child.min} to ${child.max}`);
        this.group(row, child);
      }
    }
    this.choices(group, element);
  }

  private add(name: string, what: string): void {
    this.found.set(`${name} ${what}`, { name, what });
  }

  private children(element: SchemaElement, names: string[]): void {
    const theirs = element.children.map(({ name }) => name);
    const label = (name: string) => (name === 'COMMENT' ? `${element.name}/${name}` : name);
    for (const name of lacking(names, theirs)) this.add(label(name), 'not in the schema');
    for (const name of lacking(theirs, names)) this.add(label(name), 'only in the schema');
    const [ours, shared] = [lacking(names, lacking(names, theirs)), lacking(theirs, lacking(theirs, names))];
    const moved = ours.find((name, at) => name !== [...new Set(shared)][at]);
    if (moved && !element.unordered) this.add(moved, 'in another place');
  }

  private obligation(element: SchemaElement, required: boolean, repeats: boolean): void {
    const { name } = element;
    if (required !== element.required)
      this.add(name, required ? 'mandatory, not optional' : 'optional, not mandatory');
    if (repeats !== element.repeats) this.add(name, repeats ? 'repeats' : 'does not repeat');
  }

  private choices(group: Group, element: SchemaElement): void {
    const words = (required: boolean, branches: readonly (readonly string[])[]) =>
      `${required ? 'exactly' : 'at most'} one of ${branches.map((branch) => branch.join('+')).join(', ')}`;
    const ours = (group.constraints ?? []).flatMap((each) =>
      each.kind === 'either' ? [words(each.required, each.alternatives)] : [],
    );
    const theirs = element.choices.map(({ required, branches }) => words(required, branches));
    for (const choice of lacking(ours, theirs)) this.add(element.name, `has ${choice}`);
    for (const choice of lacking(theirs, ours)) this.add(element.name, `lacks ${choice}`);
  }

  private keyword(keyword: Keyword, { name, type, attributes }: SchemaElement, isColumn = false): void {
    const units = attributes.get('units');
    if (!type) return this.add(name, 'a keyword, not a block');
    if (!TYPES[keyword.type].includes(type.base) && !(type.values && keyword.values))
      this.add(name, `${keyword.type}, not ${type.base}`);
    // A column's unit goes without saying, so the schema need not have one.
    if (units ? !units.values?.includes(keyword.unit!) : keyword.unit && !isColumn)
      this.add(name, `in ${keyword.unit ?? 'no unit'}, not ${units?.values?.join(' or ') ?? 'no unit'}`);
    const { units: inKvn, xmlUnits } = this.table.syntax;
    const unitRequired =
      !!keyword.unit &&
      (!!keyword.unitRequired || (this.encoding === 'xml' ? xmlUnits : inKvn) === 'required');
    if (units && !isColumn && unitRequired !== units.required)
      this.add(name, unitRequired ? 'unit mandatory, not optional' : 'unit optional, not mandatory');
    if (isColumn && units?.required) this.add(name, 'unit optional, not mandatory');
    if (interval(keyword.range) !== interval(type.range))
      this.add(name, `range ${interval(keyword.range)}, not ${interval(type.range)}`);
    if (type.length !== undefined && keyword.lengths?.join() !== `${type.length}`)
      this.add(name, `${keyword.lengths?.join(' or ')} numbers, not ${type.length}`);
    const { nameAttribute } = keyword.xml ?? {};
    for (const attribute of lacking([...attributes.keys()], ['units', nameAttribute ?? '']))
      this.add(name, `no attribute ${attribute}`);
    if (nameAttribute && !attributes.has(nameAttribute)) this.add(name, `attribute ${nameAttribute}`);
    this.values(keyword, name, type.values);
  }

  private values(
    { values, open, registries, capitalsOnly }: Keyword,
    name: string,
    listed: string[] | undefined,
  ): void {
    const ours = open || registries ? undefined : values;
    const theirs = listed && [...new Set(listed.map((value) => value.toUpperCase()))];
    if (!ours || !theirs) {
      if (ours || theirs)
        this.add(name, ours ? 'a closed list, not any text' : 'any text, not a closed list');
      return;
    }
    const inLowerCase = theirs.map((value) => value.toLowerCase());
    if (this.encoding === 'xml' && lacking([...theirs, ...inLowerCase], listed).length > 0 !== !!capitalsOnly)
      this.add(name, 'in another case');
    if (lacking(ours, theirs).length > 0) this.add(name, `also ${lacking(ours, theirs).join(', ')}`);
    if (lacking(theirs, ours).length > 0) this.add(name, `never ${lacking(theirs, ours).join(', ')}`);
  }

  /** Each layout must be one way through the record's element, and together they must take every way. */
  private records(records: Records, element: SchemaElement): void {
    if (records.form === 'line') {
      if (element.type?.base !== 'string') this.add(element.name, 'a line of text');
      return;
    }
    const chooser = nodesOf(this.table.root).find(
      (node): node is Keyword => node.kind === 'keyword' && node.name === 'ATTITUDE_TYPE',
    );
    const used = new Set<SchemaElement>();
    for (const choice of chooser?.values ?? [undefined]) {
      const value = (name: string) => (name === chooser?.name ? choice : undefined);
      for (const { columns, counts } of layoutsForEncoding(
        records,
        records.layouts({ value, has: () => false, all: () => [] }),
        this.encoding,
      )) {
        const visited = new Map<SchemaElement, string[]>();
        for (const [at, column] of columns.entries()) {
          let inner: SchemaElement | undefined = element;
          for (const name of [...(column.xml?.path ?? []), elementOf(column)]) {
            if (!inner) break;
            visited.set(inner, [...new Set([...(visited.get(inner) ?? []), name])]);
            inner = inner.children.find((child) => child.name === name);
            if (inner) used.add(inner);
            else this.add(name, 'not in the schema');
          }
          if (!inner) continue;
          this.keyword(column, inner, true);
          if (counts) this.obligation(inner, at < Math.min(...counts), false);
        }
        for (const [parent, names] of visited) {
          const children = parent.children.filter(({ name, required }) => required || names.includes(name));
          this.children({ ...parent, children }, names);
        }
      }
    }
    const unused = (parent: SchemaElement): SchemaElement[] =>
      parent.children.flatMap((child) => (used.has(child) ? unused(child) : [child]));
    for (const { name } of unused(element)) this.add(name, 'only in the schema');
  }
}

export function compare(table: Table, encoding: Encoding): Difference[] {
  const comparison = new Comparison(table, encoding);
  const root = new Schema(schemaPath(table.schema!)).root(table.type.toLowerCase());
  comparison.group(forEncoding(table.root, encoding, new Map()), root);
  return [...comparison.found.values()];
}
