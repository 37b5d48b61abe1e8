/**
 * Reads tags that have been seen before. Messages of one kind repeat the same tags in the same order, so each
 * remembers which came next, and a comparison of bytes takes the place of parsing.
 */
import { newField, type Comment, type Field, type Marker, type Span } from '../../reading/events';
import type { Item } from '../../reading/items';
import { MAX_TOKEN_LENGTH } from '../../reading/limits';
import type { OpenMessage } from '../../reading/open-message';
import type { Plan } from '../../reading/plan';
import { BLANK, isWhiteSpace, type Window } from '../../values/bytes';
import { Literal } from '../../values/literal';
import { keptWith } from '../../values/memo';
import { LITERAL_TEXT } from './syntax';

const MAX_TAGS = 2000;
const MAX_TAG_LENGTH = 200;
const CACHEABLE_TAG = /^<\/?([\w:]+)(?: units="[ !#-%'-;=-~]*")?>$/;

/** Its offsets count from the start of the tag. */
interface CachedTag {
  kind: Exclude<Item['kind'], 'record'>;
  /** With the white space before it. */
  lead: Literal;
  indent: number;
  endTag: Literal;
  name: string;
  written: string;
  nameStart: number;
  nameEnd: number;
  unit: string | undefined;
  next: CachedTag | undefined;
  /** What came next before that, as where an optional keyword comes and goes. */
  other: CachedTag | undefined;
}

/** The tags of one plan. Every reading shares them, so that each file of a folder gains from those before it. */
class Memory {
  readonly tags = new Map<string, CachedTag>();
  /** Stands before the first tag of a message. */
  readonly start: Pick<CachedTag, 'next' | 'other'> = { next: undefined, other: undefined };

  clear(): void {
    this.tags.clear();
    this.start.next = this.start.other = undefined;
  }
}

const keptMemory = keptWith<Plan, Memory>(() => new Memory());

function memoryOf(plan: Plan): Memory {
  const memory = keptMemory(plan);
  if (memory.tags.size > MAX_TAGS) memory.clear();
  return memory;
}

/** The table's own copy of a name compares by identity. */
function tableName(plan: Plan, item: Field | Marker | Comment): string | undefined {
  if (item.kind === 'comment') return 'COMMENT';
  const slot = (item.kind === 'field' ? plan.fields : plan.opens).get(item.name)?.[0];
  return slot?.name === item.name ? slot.name : undefined;
}

function leaf(tag: CachedTag, start: number, end: number, valueSpan: Span, text: string): Field | Comment {
  const nameSpan = { start: start + tag.nameStart, end: start + tag.nameEnd };
  if (tag.kind === 'comment') return { kind: 'comment', start, end, text, nameSpan, valueSpan };
  const field = newField(tag.name, text, { start, end }, nameSpan, valueSpan);
  field.endNameSpan = { start: end - 1 - tag.name.length, end: end - 1 };
  if (tag.unit !== undefined) {
    field.unit = tag.unit;
    field.unitSpan = { start: nameSpan.end + 1, end: valueSpan.start - 1 };
  }
  return field;
}

export class TagCache {
  private message: OpenMessage | undefined;
  private last!: Memory['start'];

  /** Messages with records have few tags besides, and among records a tag may be read otherwise. */
  scan(message: OpenMessage, window: Window, from: number, until: number): number {
    if (message.plan.records.length > 0) return from;
    if (message !== this.message) this.last = memoryOf((this.message = message).plan).start;
    const { bytes, base } = window;
    while (from < until) {
      const { next, other } = this.last;
      const tag = next?.lead.isAt(window, from) ? next : other?.lead.isAt(window, from) ? other : undefined;
      if (!tag) break;
      const { kind, name, written } = tag;
      const start = base + from + tag.indent;
      let at = from + tag.lead.length;
      if (kind === 'open' || kind === 'close') {
        const nameSpan = { start: start + tag.nameStart, end: start + tag.nameEnd };
        message.add({ kind, start, end: base + at, name, written, nameSpan, partner: undefined });
      } else {
        const valueStart = at;
        while (LITERAL_TEXT[bytes[at]] === 1) at++;
        const isTrim = at === valueStart || (bytes[valueStart] > BLANK && bytes[at - 1] > BLANK);
        if (!isTrim || at - from > MAX_TOKEN_LENGTH / 2 || !tag.endTag.isAt(window, at)) break;
        const text = window.text(valueStart, at);
        const valueSpan = { start: base + valueStart, end: base + at };
        at += tag.endTag.length;
        message.add(leaf(tag, start, base + at, valueSpan, text));
      }
      this.last = tag;
      from = at;
    }
    return from;
  }

  /** `item` is all that the bytes from `from` held, and nothing was wrong with them. */
  learn(message: OpenMessage, item: Field | Marker | Comment, window: Window, from: number): void {
    const { plan } = message;
    const name = message === this.message ? tableName(plan, item) : undefined;
    const { bytes, base } = window;
    const [start, end] = [item.start - base, item.end - base];
    const tagEnd = bytes.indexOf(0x3e, start) + 1;
    if (
      name === undefined ||
      tagEnd - from > MAX_TAG_LENGTH ||
      !bytes.subarray(from, start).every(isWhiteSpace)
    )
      return;
    const { tags } = memoryOf(plan);
    const text = window.text(from, tagEnd);
    let tag = tags.get(text);
    if (!tag) {
      const written = CACHEABLE_TAG.exec(text.trimStart())?.[1];
      const isLeaf = item.kind === 'field' || item.kind === 'comment';
      const endTag = isLeaf ? end - `</${written}>`.length : end;
      const hasUnit = text.includes('"');
      if (
        !written ||
        (hasUnit && item.kind !== 'field') ||
        (isLeaf && window.text(endTag, end) !== `</${written}>`)
      )
        return;
      const keyword = plan.fields.get(name)?.[0].keyword;
      const unit = item.kind === 'field' ? item.unit : undefined;
      tag = {
        kind: item.kind,
        lead: new Literal(window, from, tagEnd),
        indent: start - from,
        endTag: new Literal(window, endTag, end),
        name,
        written: written === name ? name : written,
        nameStart: item.nameSpan.start - item.start,
        nameEnd: item.nameSpan.end - item.start,
        unit: unit === keyword?.unit ? keyword?.unit : unit,
        next: undefined,
        other: undefined,
      };
      tags.set(text, tag);
    }
    const { last } = this;
    if (last.next !== tag) [last.next, last.other] = [tag, last.next];
    this.last = tag;
  }
}
