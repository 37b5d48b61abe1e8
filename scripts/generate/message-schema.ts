/** The JSON Schema of what `convert --to json` writes. It judges the shape; `ccsds-nav check` judges the rest. */
import { isNumeric } from '../../server/src/formats/json/number';
import { groupsNamed, isArray, KEYS } from '../../server/src/formats/json/tree/names';
import { elementOf } from '../../server/src/formats/xml/dialect';
import { planFor } from '../../server/src/reading/plan';
import { versionName } from '../../server/src/reading/version';
import { isClosed } from '../../server/src/rules/values/vocabulary';
import type { Group, Keyword, RecordLayout, Records, Scope, Table } from '../../server/src/standards/table';
import { nodesOf } from './nodes';

type Schema = Record<string, unknown>;

interface ObjectSchema extends Schema {
  properties: Record<string, Schema>;
}

const TEXT = { type: 'string' };
const COMMENTS = { type: 'array', items: TEXT };

function object(properties: Record<string, Schema>, required: string[] = []): ObjectSchema {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function scopeWith(name?: string, value?: string): Scope {
  return {
    value: (asked) => (asked === name ? value : undefined),
    has: (asked) => asked === name,
    all: () => [],
  };
}

/** Those that any one listed value of the table can bring about, as ATTITUDE_TYPE's do. */
function layoutsOf(records: Records, { root }: Table): RecordLayout[] {
  const scopes = nodesOf(root).flatMap((node) =>
    node.kind === 'keyword' ? (node.values ?? []).map((value) => scopeWith(node.name, value)) : [],
  );
  return [scopeWith(), ...scopes].flatMap((scope) => records.layouts(scope)).filter(({ rest }) => !rest);
}

class SchemaBuilder {
  readonly definitions: Record<string, Schema> = {
    text: { type: ['string', 'null'] },
    number: {
      type: ['number', 'string', 'null'],
      pattern: String.raw`^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$`,
    },
  };
  private readonly names = new Map<string, string>();

  message(table: Table): Schema {
    const { type, version, draft } = table;
    const { properties, required } = this.contents(planFor(table, 'xml').root.group, table);
    const attributes = {
      [KEYS.id]: { const: versionName(type) },
      [KEYS.version]: { const: version },
      ...(draft && { [KEYS.draft]: { const: draft } }),
    };
    const schema = object({ ...attributes, ...properties }, [KEYS.version, ...required]);
    return this.shared(`${type}-${version}${draft ? '-draft' : ''}`, { title: table.title, ...schema });
  }

  /** An array of objects with keywords as keys. The rules say which of them an OMM needs. */
  flatOmms(tables: readonly Table[]): Schema {
    const keywords = tables.flatMap(({ root }) => nodesOf(root)).filter((node) => node.kind === 'keyword');
    const properties = keywords.filter(({ prefix }) => !prefix).map((each) => [each.name, this.scalar(each)]);
    const omm = object({
      [versionName('OMM')]: TEXT,
      [KEYS.comment]: reference('text'),
      ...Object.fromEntries(properties),
    });
    return { type: 'array', items: { ...omm, patternProperties: { '^USER_DEFINED_': reference('text') } } };
  }

  /** What is the same in several places or versions stands once. */
  private shared(name: string, schema: Schema): Schema {
    const text = JSON.stringify(schema);
    if (!this.names.has(text)) {
      let free = name;
      for (let count = 2; free in this.definitions; count++) free = `${name}-${count}`;
      this.names.set(text, free);
      this.definitions[free] = schema;
    }
    return reference(this.names.get(text)!);
  }

  private scalar(keyword: Keyword): Schema {
    return reference(isNumeric(keyword) ? 'number' : 'text');
  }

  private leaf(keyword: Keyword, table: Table): Schema {
    const { unit, xml, values = [], capitalsOnly } = keyword;
    const isListed = keyword.type === 'text' && isClosed(keyword) && table.schema !== undefined;
    const choices = [...values, ...(capitalsOnly ? [] : values.map((each) => each.toLowerCase())), null];
    const value = isListed ? { enum: [...new Set(choices)] } : this.scalar(keyword);
    const members = { [KEYS.value]: value, [KEYS.units]: unit === undefined ? TEXT : { const: unit } };
    if (xml?.nameAttribute)
      return object({ [xml.nameAttribute]: TEXT, ...members }, [xml.nameAttribute, KEYS.value]);
    if (unit === undefined) return value;
    const name = `${keyword.type}-in-${unit
      .replaceAll('/', '-per-')
      .replaceAll('%', 'percent')
      .replace(/[^\w-]/g, '')}`;
    return this.shared(name, { anyOf: [value, object(members, [KEYS.value])] });
  }

  private keyword(keyword: Keyword, table: Table, group?: Group): Schema {
    const leaf = this.leaf(keyword, table);
    const { description } = keyword;
    if (!keyword.repeats) return { description, ...leaf };
    const comment = object({ [KEYS.comment]: TEXT }, [KEYS.comment]);
    return { description, type: 'array', items: group?.innerComments ? { anyOf: [leaf, comment] } : leaf };
  }

  private contents(group: Group, table: Table): { properties: Record<string, Schema>; required: string[] } {
    const properties: Record<string, Schema> = group.comments ? { [KEYS.comment]: COMMENTS } : {};
    const required = new Set<string>();
    const add = (key: string, schema: Schema, isRequired: boolean | undefined): void => {
      properties[key] ??= schema;
      if (isRequired) required.add(key);
    };
    for (const row of group.children) {
      if (row.kind === 'keyword') add(elementOf(row), this.keyword(row, table, group), row.required);
      else if (row.kind === 'records')
        add(
          row.element,
          { description: row.description, type: 'array', items: this.record(row, table) },
          row.required,
        );
      else if (row.element) add(row.element, this.blocks(row, group, table), row.min > 0);
      else Object.assign(properties, this.contents(row, table).properties);
    }
    return { properties, required: [...required] };
  }

  private block(group: Group, table: Table): Schema {
    const { properties, required } = this.contents(group, table);
    return this.shared(`${table.type}-${group.id}`, {
      description: group.description,
      ...object(properties, required),
    });
  }

  private blocks(group: Group, parent: Group, table: Table): Schema {
    const forms = groupsNamed(parent, group.element).map((each) => this.block(each, table));
    if (forms.length > 1) return { type: 'array', items: { anyOf: forms } };
    if (!isArray(group, parent)) return forms[0];
    const { min, max } = group;
    return { type: 'array', items: forms[0], minItems: min, ...(max < Infinity && { maxItems: max }) };
  }

  private record(records: Records, table: Table): Schema {
    if (records.form === 'line') return TEXT;
    if (records.keyElement) {
      const measurement = { type: 'array', items: { type: ['number', 'string', 'null'] } };
      return object({ [records.keyElement]: TEXT, timetag: TEXT, measurement }, [
        records.keyElement,
        'timetag',
      ]);
    }
    const record = object({});
    const layouts = layoutsOf(records, table);
    for (const column of layouts.flatMap(({ columns }) => columns)) {
      let holder = record;
      for (const name of column.xml?.path ?? [])
        holder = (holder.properties[name] ??= object({})) as ObjectSchema;
      holder.properties[elementOf(column)] ??= this.keyword(column, table);
    }
    const [{ columns, counts }] = layouts;
    const always = columns.slice(0, records.form === 'observation' ? 1 : Math.min(...(counts ?? [Infinity])));
    const required = always.filter(({ xml }) => !xml?.path).map((column) => elementOf(column));
    return this.shared(`${table.type}-${records.element}`, object(record.properties, required));
  }
}

function reference(name: string): Schema {
  return { $ref: `#/definitions/${name}` };
}

/** The version, and for a draft its mark, choose the table. */
function byVersion(builder: SchemaBuilder, tables: readonly Table[]): Schema {
  return {
    type: 'object',
    required: [KEYS.version],
    properties: { [KEYS.version]: { enum: [...new Set(tables.map(({ version }) => version))] } },
    allOf: tables.map((table) => {
      const isDraft = { required: [KEYS.draft] };
      const version = { properties: { [KEYS.version]: { const: table.version } } };
      const hasDraft = tables.some((each) => each.draft && each.version === table.version);
      return {
        if: { ...version, ...(table.draft ? isDraft : hasDraft && { not: isDraft }) },
        then: builder.message(table),
      };
    }),
  };
}

export function messageSchema(tables: readonly Table[]): Schema {
  const builder = new SchemaBuilder();
  const { definitions } = builder;
  const roots: Record<string, Schema> = {};
  for (const type of new Set(tables.map((table) => table.type))) {
    definitions[type] = byVersion(
      builder,
      tables.filter((table) => table.type === type),
    );
    roots[type.toLowerCase()] = reference(type);
  }
  const messages = { type: 'array', items: { ...object(roots), minProperties: 1, maxProperties: 1 } };
  const ndm = object({ MESSAGE_ID: TEXT, [KEYS.comment]: COMMENTS, [KEYS.messages]: messages });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'CCSDS navigation messages as JSON',
    description: 'Generated from the keyword tables by `npm run generate`.',
    if: { type: 'array' },
    then: builder.flatOmms(tables.filter(({ type }) => type === 'OMM')),
    else: {
      ...object({ [KEYS.schema]: TEXT, ndm, ...roots }),
      oneOf: ['ndm', ...Object.keys(roots)].map((key) => ({ required: [key] })),
    },
    definitions,
  };
}
