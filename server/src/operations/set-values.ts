/** Gives, replaces or removes keywords as the user says. The rules then judge them like any others. */
import type { Note, Remarks } from '../formats/notes';
import { isReadersKeyword, type GivenValues } from '../formats/wanted';
import { blockOf, fieldOf, partOf } from '../model/build';
import { changeBlocks, withComments, withContent } from '../model/edit';
import type { BlockNode, Message } from '../model/message';
import { keywordNamesIn, rowsNamed, type Row } from '../model/rows';
import { rootOf, type ScopedBlock } from '../model/scoped-block';
import type { Field, Span } from '../reading/events';
import { planFor } from '../reading/plan';
import type { Finding } from '../rules/findings';
import { quoted, tableName } from '../rules/wording';
import type { Keyword, Table } from '../standards/table';
import { allClosest } from '../values/spelling';
import type { Task } from '../values/task';
import { changeMessages, type Operation } from './operation';

/** These rules judge where a keyword stands, which a new value does not change. */
const PLACEMENT_RULES = new Set(['keyword-order', 'repeated-keyword', 'unknown-keyword']);

/** What changes the numbers, where a new value would only change their label. */
const CONVERTING_FLAGS: Readonly<Record<string, string | undefined>> = {
  REF_FRAME: '--frame',
  TRAJ_REF_FRAME: '--frame',
  COV_REF_FRAME: '--covariance-frame',
  TIME_SYSTEM: '--time-system',
};

interface Setting {
  /** As the user wrote it. */
  key: string;
  name: string;
  /** OBJECT1 or OBJECT2 of a CDM. */
  object: string | undefined;
  /** Empty to remove the keyword. */
  value: string;
}

function settingsOf(values: GivenValues): Setting[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const [, object, name] = /^(?:(OBJECT[12])\.)?(.*)$/s.exec(key)!;
    return isReadersKeyword(name) ? [] : { key, name, object, value: value.trim() };
  });
}

function fieldIn({ contents }: BlockNode, name: string): Field | undefined {
  return contents.find((each): each is Field => each.kind === 'field' && each.name === name);
}

/** A number without a unit is in the book's, which is then shown where the old value showed one. */
function withSetting(node: BlockNode, keyword: Keyword, { name, value }: Setting): BlockNode {
  const old = fieldIn(node, name);
  if (value === '') return { ...node, contents: node.contents.filter((each) => each !== old) };
  const [, text = value, shown] = (keyword.unit && /^(.*\S)\s*\[([^[\]]*)\]$/.exec(value)) || [];
  const unit = shown ?? (old && old.unit === undefined ? undefined : keyword.unit);
  const { start, end } = old ?? { start: node.start, end: node.start };
  const field = fieldOf(keyword, name, { text, unit, start, end });
  if (!old) return withContent(node, field);
  return { ...node, contents: node.contents.map((each) => (each === old ? field : each)) };
}

function concerns({ object }: Setting, block: ScopedBlock): boolean {
  return object === undefined || block.value('OBJECT') === object;
}

function describeChange({ name, value }: Setting, old: string): string {
  if (value === '') return `${name} = ${old} is left out.`;
  const flag = CONVERTING_FLAGS[name];
  return `${name} = ${old} becomes ${value}.${flag ? ` The numbers stay as they are; ${flag} converts them.` : ''}`;
}

/** The message with an empty block for the keyword wherever its group is absent. */
function withHome(message: Message, { path }: Row, setting: Setting): Message {
  const plan = planFor(message.table, message.encoding);
  return path.slice(2).reduce((result, group, at) => {
    if (group.streamed) return result;
    return changeBlocks(result, path[at + 1].id, (parent) => {
      const { node } = parent;
      const isThere = node.contents.some((each) => 'part' in each && each.part.group.id === group.id);
      if (isThere || !concerns(setting, parent)) return [node];
      return [withContent(node, blockOf(partOf(plan, group.id), { start: node.end, end: node.end }, []))];
    });
  }, message);
}

function whyUnfit({ key, name, object, value }: Setting, rows: Row[], { type }: Table): string | undefined {
  if (/[^ -~]/.test(value)) return `The value for ${key} must be printable ASCII, on one line.`;
  const isOfObject = type === 'CDM' && rows.some(({ path }) => path.some(({ id }) => id === 'segment'));
  if (isOfObject && !object)
    return `Each object of a CDM has its own ${name}; set OBJECT1.${name} or OBJECT2.${name}.`;
  return object && !isOfObject ? `${name} does not belong to one object of a CDM; set ${name}.` : undefined;
}

function whyUnknown({ name }: Setting, table: Table): string {
  if (/^CCSDS_\w+_VERS$/.test(name)) return `${name} cannot be set; --to-version changes the version.`;
  const [closest] = allClosest(name, keywordNamesIn(table.root));
  return `${quoted(name)} is no keyword of ${tableName(table)}.${closest ? ` Did you mean ${closest}?` : ''}`;
}

class ValueSetter {
  private readonly settings: Setting[];
  private readonly forSource = new Set<Setting>();
  private readonly replaced: Span[] = [];

  constructor(
    values: GivenValues,
    private readonly otherNames: readonly string[],
  ) {
    this.settings = settingsOf(values);
  }

  *source(message: Message, remarks: Remarks): Task<Message> {
    for (const setting of this.settings) {
      if (setting.name !== 'COMMENT' && rowsNamed(setting.name, message.table.root).length === 0) continue;
      this.forSource.add(setting);
      message = yield* this.set(message, setting, remarks);
    }
    return message;
  }

  *result(message: Message, remarks: Remarks): Task<Message> {
    for (const setting of this.settings) {
      if (this.forSource.has(setting)) continue;
      if (rowsNamed(setting.name, message.table.root).length > 0)
        message = yield* this.set(message, setting, remarks);
      else if (!this.otherNames.includes(setting.name))
        remarks.losses.addOnce(`set ${setting.key}`, message.version, whyUnknown(setting, message.table));
    }
    return message;
  }

  /** Whatever of these is still wrong is found again in the result. */
  mayMend(error: Note | Finding): boolean {
    if (!('rule' in error) || PLACEMENT_RULES.has(error.rule)) return false;
    const about = [...(error.keywords ?? []), ...error.message.split(/\W+/)];
    return (
      error.rule === 'missing-keyword' ||
      this.settings.some(({ name }) => name !== 'COMMENT' && about.includes(name)) ||
      this.replaced.some(({ start, end }) => start <= error.start && error.end <= end)
    );
  }

  private *set(message: Message, setting: Setting, { notices, losses }: Remarks): Task<Message> {
    const { key, name, value } = setting;
    const rows = rowsNamed(name, planFor(message.table, message.encoding).root.group);
    const unfit = whyUnfit(setting, rows, message.table);
    if (unfit) {
      losses.addOnce(`set ${key}`, message.version, unfit);
      return message;
    }
    if (name === 'COMMENT')
      return changeBlocks(message, 'header', ({ node }) => [withComments(node, [value])]);
    if (rows.length === 1 && value !== '') message = withHome(message, rows[0], setting);
    let blocks = 0;
    for (const [id, keyword] of new Map(rows.map((row) => [row.path.at(-1)!.id, row.keyword]))) {
      for (const block of rootOf(message).each(id)) {
        const old = concerns(setting, block) ? block.field(name) : undefined;
        if (old?.text && old.text !== value)
          notices.addOnce(`set ${key}`, old, describeChange(setting, old.text));
        if (old && !block.group.streamed) this.replaced.push(old);
        if (++blocks % 256 === 0) yield block.end;
      }
      message = changeBlocks(message, id, (block) => [
        concerns(setting, block) ? withSetting(block.node, keyword, setting) : block.node,
      ]);
    }
    if (blocks === 0 && value !== '') {
      const text = `${name} belongs in a ${rows[0].path.at(-1)!.title}, and this message has none.`;
      losses.addOnce(`set ${key}`, message.version, text);
    }
    return message;
  }
}

/**
 * The keywords that the source's type and version have are set before the operations, which then go by them. Those
 * that only the result has are set after them. `otherNames` have another use, and need be keywords of neither.
 */
export function withValuesSet(
  values: GivenValues | undefined,
  operations: Operation[],
  otherNames: readonly string[] = [],
): Operation[] {
  if (!values || settingsOf(values).length === 0) return operations;
  const setter = new ValueSetter(values, otherNames);
  const stage = (name: 'source' | 'result'): Operation => ({
    resultName: operations.at(-1)?.resultName ?? 'With the given values',
    apply: (file, remarks) => changeMessages(file, remarks, (message, own) => setter[name](message, own)),
  });
  const first: Operation = {
    ...stage('source'),
    whyNot: (table) => operations.at(0)?.whyNot?.(table),
    mayMend: (error) => setter.mayMend(error),
  };
  return [first, ...operations, stage('result')];
}
