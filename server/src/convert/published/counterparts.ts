/** What a draft's keywords are in the published format. */
import type { Block, Field, Listener, Message } from '../../message/model';
import { planFor, type Plan } from '../../message/plan';
import type { Entry } from '../../message/writer';
import { nearestTable } from '../../standards/catalog';
import type { Encoding, Group, Keyword, Table } from '../../standards/table';
import type { Notes } from '../notes';

/** Values that the published books spell otherwise. */
const NEW_VALUES: Readonly<Record<string, string | undefined>> = { 'MANEUVERABLE = UNKNOWN': 'N/A' };

interface Counterparts {
  group: Group;
  /** None for a keyword that the published format lacks. */
  entries: Entry[];
}

/** Undefined for a table that is no draft of a published one. */
export function publishedPlan(table: Table, encoding: Encoding): Plan | undefined {
  const published = nearestTable(table.type, table.version);
  return table.draft && published !== table ? planFor(published, encoding) : undefined;
}

function rowsFor({ name, keyword }: Entry, { children }: Group): Keyword[] {
  return children.filter(
    (row): row is Keyword =>
      row.kind === 'keyword' &&
      (row.name === (keyword?.name ?? name) ||
        // The draft's TIME_LASTOB is a time or an age, and only the time lives on.
        (row.formerNames?.includes(name) === true && row.type === keyword?.type)),
  );
}

function updated({ name, keyword, text, unit }: Entry, row: Keyword): Entry {
  const capitals = text.toUpperCase();
  return {
    name: row.prefix ? name : row.name,
    keyword: row,
    text: NEW_VALUES[`${name} = ${capitals}`] ?? (row.values?.includes(capitals) ? capitals : text),
    unit: unit !== undefined && unit === keyword?.unit ? row.unit : unit,
  };
}

/** `own` is the published group of the block that the entry stands in. A keyword may have moved to the header. */
export function counterparts(entry: Entry, own: Group, plan: Plan): Counterparts {
  for (const group of entry.keyword ? [own, plan.parts.get('header')!.group] : [own]) {
    const rows = rowsFor(entry, group);
    if (rows.length > 0) return { group, entries: rows.map((row) => updated(entry, row)) };
  }
  return { group: own, entries: entry.keyword ? [] : [entry] };
}

/** The published schema demands keywords that a draft may leave to their defaults. */
export function demandedDefaults({ children }: Group, has: (name: string) => boolean): Entry[] {
  return children.flatMap((keyword) =>
    keyword.kind === 'keyword' && keyword.required && keyword.default !== undefined && !has(keyword.name)
      ? [{ name: keyword.name, keyword, text: keyword.default, unit: undefined }]
      : [],
  );
}

/** Says what the update will change. */
export class UpdateSurvey implements Listener {
  private plan: Plan | undefined;

  constructor(
    private readonly encoding: Encoding,
    private readonly notices: Notes,
  ) {}

  beginMessage({ table, version }: Message): void {
    this.plan = publishedPlan(table, this.encoding);
    if (!this.plan)
      this.notices.addOnce('no draft', version, `This ${table.type} has no newer form to update to.`);
  }

  openBlock(block: Block): void {
    const group = this.plan?.parts.get(block.group.id)?.group;
    for (const { name, text } of group ? demandedDefaults(group, (each) => !!block.field(each)) : []) {
      const message = `The published format demands ${name}, so its default, ${text}, is written out.`;
      this.notices.addOnce(`default ${name}`, block.first, message);
    }
  }

  field(field: Field, block: Block): void {
    const { plan } = this;
    const { name, keyword } = field;
    if (!plan || !keyword || field.fault === 'misspelt') return;
    const own = (plan.parts.get(block.group.id) ?? plan.parts.get(block.parent!.group.id))!.group;
    const { group, entries } = counterparts(field, own, plan);
    const say = (change: string): void =>
      this.notices.add(`update ${keyword.name}`, field, `${name} ${change}.`);
    const [first] = entries;
    if (entries.length === 0) say('has no counterpart in the published format, so it becomes a comment');
    else if (group !== own) say(`moves to the ${group.title}`);
    else if (first.name !== name) say(`becomes ${entries.map((entry) => entry.name).join(' and ')}`);
    else if (first.text !== field.text) say(`= ${field.text} becomes ${first.text}`);
    else if (first.unit !== field.unit) say(`has its unit spelled [${first.unit}]`);
  }
}
