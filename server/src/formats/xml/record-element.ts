/** Reads one record's element, whatever is wrong with it. */
import { replaceText } from '../../reading/edits';
import { newField, type Field, type Span } from '../../reading/events';
import { newRecordItem, type RecordItem } from '../../reading/items';
import { MAX_DEPTH, MAX_VALUES } from '../../reading/limits';
import type { Plan } from '../../reading/plan';
import type { Records } from '../../standards/table';
import { looksDated } from '../../values/time';
import { passOverElements, remarkOnText } from './intruders';
import { readLeaf } from './leaf';
import type { Lexer, Tag } from './lexer';
import { roleOf } from './vocabulary';

/** How many elements are looked through for the end of a record that lacks its start. */
const MAX_DISGUISED = 32;

function recordItem(
  records: Records,
  { start, end }: Span,
  cells: Field[],
  paths: string[] | undefined,
): RecordItem {
  let key: RecordItem['key'];
  if (records.form === 'mnemonic') {
    const at = cells.findIndex((cell) => cell.name === records.keyElement);
    const [cell] = at < 0 ? [] : cells.splice(at, 1);
    if (cell) paths?.splice(at, 1);
    key = cell && { ...cell.valueSpan, text: cell.text };
  } else if (records.form === 'observation') {
    const cell = cells.find((each) => !looksDated(each.text) && each.name !== 'EPOCH');
    key = cell && { ...cell.nameSpan, text: cell.name };
  }
  return newRecordItem({ start, end }, { name: records.element, key, cells, paths });
}

/** A date and a clock with a blank between them are one value, as in KVN. */
const WORD = /\d{4}-[\d-]{3,5} \d\d?:\d\S*|\S+/g;

export function wordsOf({ text, valueSpan }: Field): Field[] {
  const isInPlace = valueSpan.end - valueSpan.start === text.length;
  const words: Field[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const start = valueSpan.start + index;
    const span = isInPlace ? { start, end: start + word.length } : valueSpan;
    if (words.push(Object.assign(newField('', word, span, span, span), { bare: true })) > MAX_VALUES) break;
  }
  return words;
}

function isStructure(plan: Plan, tag: Tag): boolean {
  const role = roleOf(plan, tag.name);
  return role !== 'leaf' && role !== 'unknown';
}

class Columns {
  readonly cells: Field[] = [];
  readonly paths: string[] = [];
  readonly wrappers: Tag[] = [];
  /** The end of the last thing that was the record's own. */
  end: number;

  constructor(
    private readonly lexer: Lexer,
    private readonly plan: Plan,
    /** The record's start tag, if it has one. */
    private readonly own?: Tag,
  ) {
    this.end = lexer.window.base + lexer.at;
  }

  /** Reads up to the next tag of a record, a group or a message, and gives it unconsumed. */
  read(): Tag | undefined {
    const { lexer } = this;
    for (let count = 0; this.own || count < MAX_DISGUISED; count++) {
      remarkOnText(lexer, lexer.text(), "one of the record's elements");
      if (lexer.isAtLimit) return undefined;
      const back = lexer.mark();
      const tag = lexer.tag();
      if (isStructure(this.plan, tag) || tag.name === this.own?.name || this.wrappers.length > MAX_DEPTH) {
        const wrapper = this.wrappers.at(-1);
        back();
        if (!this.own || tag.kind === 'end' || passOverElements(lexer, wrapper ?? this.own) === undefined)
          return tag;
        lexer.remark('stray-text', tag, `<${tag.written}> cannot stand inside <${this.own.written}>.`);
      } else this.take(tag);
      this.end = lexer.window.base + lexer.at;
    }
    return undefined;
  }

  private take(tag: Tag): void {
    const { lexer, wrappers, plan } = this;
    if (tag.kind === 'end') {
      const open = wrappers.pop();
      if (open?.written !== tag.written)
        lexer.complain(tag, `</${tag.written}> has no start tag to match it.`);
      return;
    }
    const closesOuter = (end: Tag): boolean =>
      isStructure(plan, end) || wrappers.some(({ name }) => name === end.name);
    const cell = readLeaf(lexer, tag, undefined, closesOuter);
    if (!cell) wrappers.push(tag);
    else {
      this.cells.push(cell);
      this.paths.push([...wrappers.map(({ name }) => name), cell.name].join('/'));
    }
  }
}

/** `tag` has been consumed. It may be misspelt, and then so may the end tag. */
export function readRecord(lexer: Lexer, tag: Tag, plan: Plan, records: Records): RecordItem {
  if (records.form === 'line') {
    const leaf = readLeaf(lexer, tag, plan, (end) => isStructure(plan, end) && end.name !== records.element);
    return recordItem(records, leaf ?? tag, leaf ? wordsOf(leaf) : [], undefined);
  }
  const columns = new Columns(lexer, plan, tag);
  if (tag.kind === 'empty') return recordItem(records, tag, [], []);
  const next = columns.read();
  let { end } = columns;
  const [wrapper] = columns.wrappers;
  if (wrapper) lexer.complain(wrapper, `<${wrapper.written}> is not closed.`);
  const close = `</${tag.written}>`;
  if (next?.kind === 'end' && (next.name === tag.name || next.name === records.element)) {
    end = lexer.tag().end;
    if (next.written !== tag.written)
      lexer.complain(tag, `<${tag.written}> and </${next.written}> must have the same name.`);
  } else {
    const fix = { title: `Add ${close}`, safe: false, edits: [replaceText({ start: end, end }, close)] };
    lexer.complain(tag, `<${tag.written}> is not closed: ${close} must follow its last value.`, fix);
  }
  return recordItem(records, { start: tag.start, end }, columns.cells, columns.paths);
}

/**
 * A record whose start tag is missing or misspelt shows itself by what it holds and how it ends. `tag` has been
 * consumed, and stays so if there is no such record.
 */
export function readDisguisedRecord(lexer: Lexer, tag: Tag, plan: Plan): RecordItem | undefined {
  const records = plan.records[0]?.node;
  if (!records || records.form === 'line' || tag.kind !== 'start') return undefined;
  const back = lexer.mark();
  const afterTag = lexer.at;
  const hasOwnTag = tag.broken || (lexer.text().text.trim() === '' && /^[a-z]/.test(tag.name));
  lexer.at = hasOwnTag ? afterTag : tag.start - lexer.window.base;
  const columns = new Columns(lexer, plan);
  const next = columns.read();
  if (next?.kind !== 'end' || next.name !== records.element || columns.cells.length < 2) {
    back();
    return undefined;
  }
  const { end } = lexer.tag();
  const open = `<${next.written}>`;
  const edits = [replaceText({ start: tag.start, end: hasOwnTag ? tag.end : tag.start }, open)];
  lexer.complain(tag, `This ${records.title} must begin with ${open}.`, {
    title: `Write ${open}`,
    safe: false,
    edits,
  });
  return recordItem(records, { start: tag.start, end }, columns.cells, columns.paths);
}
