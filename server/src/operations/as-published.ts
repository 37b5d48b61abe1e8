/** A draft in the published format. */
import type { Notes, Remarks } from '../formats/notes';
import { commentOf, fieldOf } from '../model/build';
import { changeBlocks, withComments, withContent } from '../model/edit';
import { sequence, type BlockNode, type Content, type Message, type MessageFile } from '../model/message';
import type { Field } from '../reading/events';
import { planFor, type Part, type Plan } from '../reading/plan';
import { nearestTable } from '../standards/catalog';
import type { Encoding, Group, Keyword } from '../standards/table';
import type { Task } from '../values/task';
import { changeMessages, type Operation } from './operation';

/** Values that the published books spell otherwise. */
const NEW_VALUES: Readonly<Record<string, string | undefined>> = { 'MANEUVERABLE = UNKNOWN': 'N/A' };

function rowsFor({ name, keyword }: Field, { children }: Group): Keyword[] {
  return children.filter(
    (row): row is Keyword =>
      row.kind === 'keyword' &&
      (row.name === (keyword?.name ?? name) ||
        // The draft's TIME_LASTOB is a time or an age, and only the time lives on.
        (row.formerNames?.includes(name) === true && row.type === keyword?.type)),
  );
}

function updated(field: Field, row: Keyword): Field {
  const { name, keyword, text, unit } = field;
  const capitals = text.toUpperCase();
  return {
    ...field,
    name: row.prefix ? name : row.name,
    keyword: row,
    text: NEW_VALUES[`${name} = ${capitals}`] ?? (row.values?.includes(capitals) ? capitals : text),
    unit: unit !== undefined && unit === keyword?.unit ? row.unit : unit,
    standardNumber: Infinity,
  };
}

function changeOf(field: Field, [first, ...others]: Field[]): string | undefined {
  if (first.name !== field.name) return `becomes ${[first, ...others].map(({ name }) => name).join(' and ')}`;
  if (first.text !== field.text) return `= ${field.text} becomes ${first.text}`;
  return first.unit === field.unit ? undefined : `has its unit spelled [${first.unit}]`;
}

class Update {
  /** The keywords that the published format has in the header. */
  readonly forHeader: Field[] = [];

  /** Without `notices`, it says nothing. `demands` is the plan of the encoding that is to be written. */
  constructor(
    private readonly plan: Plan,
    private readonly demands: Plan,
    private readonly notices?: Notes,
  ) {}

  block(draft: BlockNode, part: Part): BlockNode {
    const contents = draft.contents.flatMap((each) =>
      each.kind === 'comment' ? [] : this.content(each, part),
    );
    const comments = [...draft.contents, ...contents].filter(({ kind }) => kind === 'comment');
    let node: BlockNode = { ...draft, part, contents: comments };
    for (const content of contents) {
      const hasNoRow = content.kind === 'field' && !content.keyword;
      if (hasNoRow) node = { ...node, contents: [...node.contents, content] };
      else if (content.kind !== 'comment') node = withContent(node, content);
    }
    return this.defaultsFor(node).reduce(withContent, node);
  }

  private content(content: Content, part: Part): Content[] {
    if (content.kind === 'field') return this.field(content, part);
    if (content.kind === 'comment' || content.kind === 'records') return [content];
    const own = this.plan.parts.get(content.part.group.id);
    // A wrapper that the published format lacks gives what it holds to the block around it.
    if (content.kind === 'block')
      return own ? [this.block(content, own)] : content.contents.flatMap((each) => this.content(each, part));
    if (this.notices) for (const block of content.blocks) this.block(block, own!);
    const silent = new Update(this.plan, this.demands);
    const blocks = sequence(function* () {
      for (const block of content.blocks) yield silent.block(block, own!);
    });
    return [{ kind: 'blocks', part: own!, blocks }];
  }

  private field(field: Field, part: Part): Content[] {
    const { name, keyword, text, unit } = field;
    if (!keyword || field.fault === 'misspelt') {
      const rows = rowsFor({ ...field, name: field.written, keyword: undefined }, part.group);
      return rows.length > 0 ? rows.map((row) => updated(field, row)) : [{ ...field, keyword: undefined }];
    }
    const say = (change: string | undefined): void => {
      if (change) this.notices?.add(`update ${keyword.name}`, field, `${name} ${change}.`);
    };
    const fieldsIn = ({ group }: Part): Field[] => rowsFor(field, group).map((row) => updated(field, row));
    const own = fieldsIn(part);
    if (own.length > 0) {
      say(changeOf(field, own));
      return own;
    }
    const moved = fieldsIn(this.plan.parts.get('header')!);
    this.forHeader.push(...moved);
    say(
      moved.length > 0
        ? 'moves to the header'
        : 'has no counterpart in the published format, so it becomes a comment',
    );
    return moved.length > 0 ? [] : [commentOf(`${name} = ${text}${unit ? ` [${unit}]` : ''}`, field)];
  }

  /** The published schema demands keywords that a draft may leave to their defaults. */
  private defaultsFor({ part: { group }, contents, start }: BlockNode): Field[] {
    const place = { start, end: start };
    return this.demands.parts.get(group.id)!.group.children.flatMap((row) => {
      if (row.kind !== 'keyword' || !row.required || row.default === undefined) return [];
      const { name, default: text } = row;
      if (contents.some((each) => each.kind === 'field' && each.name === name)) return [];
      const message = `The published format demands ${name}, so its default, ${text}, is written out.`;
      this.notices?.addOnce(`default ${name}`, place, message);
      const keyword = group.children.find(
        (own): own is Keyword => own.kind === 'keyword' && own.name === name,
      );
      return fieldOf(keyword, name, { text, ...place });
    });
  }
}

function update(message: Message, target: Encoding, notices: Notes): Message {
  const { table: draft, version } = message;
  const table = nearestTable(draft.type, draft.version);
  if (!draft.draft || table === draft) {
    notices.addOnce('no draft', version, `This ${draft.type} has no newer form to update to.`);
    return message;
  }
  // XML's demands are met only where XML is to be written, and its writer adapts the values of KVN.
  const encoding = target === 'xml' ? message.encoding : 'kvn';
  const plan = planFor(table, encoding);
  const updating = new Update(plan, planFor(table, target), notices);
  const root = updating.block(message.root, plan.root);
  const published = { table, encoding, version, versionKnown: message.versionKnown, root };
  return changeBlocks(published, 'header', ({ node }) => [updating.forHeader.reduce(withContent, node)]);
}

/** `target` is the encoding that the result is to be written in. */
export function asPublished(target: Encoding): Operation {
  return {
    resultName: 'In the published format',
    *apply(file: MessageFile, remarks: Remarks): Task<MessageFile> {
      // An update may replace its source, so it keeps even what is no part of the message.
      const asides = file.asides.map(({ text }) => text.replace(/^<!--|-->$/g, '').trim());
      for (const aside of file.asides)
        remarks.notices.add('aside', aside, 'This becomes a COMMENT of the header.');
      return yield* changeMessages({ ...file, asides: [] }, remarks, function* (message, { notices }, index) {
        const result = update(message, target, notices);
        yield message.root.end;
        if (index > 0 || asides.length === 0) return result;
        return changeBlocks(result, 'header', ({ node }) => [withComments(node, asides, 'first')]);
      });
    },
  };
}
