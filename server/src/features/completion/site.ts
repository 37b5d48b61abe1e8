/** What is being typed, judged by the characters around the cursor alone. */
import type { TextStore } from '../../document/text-store';
import type { Span } from '../../reading/events';
import { toUtf8 } from '../../values/bytes';

const REACH = 4096;

interface Typing {
  /** What a suggestion replaces. */
  span: Span;
  /** What is half written, and so is left out when the message is read. */
  unfinished: Span;
  /** From the start of `span` to the cursor. */
  typed: string;
}

export interface NameSite extends Typing {
  kind: 'name';
  /** The KVN line has its `=` already. */
  isAssigned: boolean;
  /** That of the XML tags around it, with its colon. */
  prefix: string;
}

export interface ValueSite extends Typing {
  kind: 'value';
  /** The keyword, or the element without its prefix. */
  name: string;
  /** The value up to the cursor. `typed` is its last entry, where it has commas. */
  value: string;
  /** What must go before and after the value, since the file does not have it yet. */
  lead: string;
  trail: string;
}

export interface UnitSite extends Typing {
  kind: 'unit';
  name: string;
}

export interface AttributeSite extends Typing {
  kind: 'attribute';
  name: string;
  attribute: string;
}

/** The end tag of an element that holds a value. */
export interface EndTagSite extends Typing {
  kind: 'endTag';
  written: string;
}

export type Site = NameSite | ValueSite | UnitSite | AttributeSite | EndTagSite;

class Cursor {
  readonly before: string;
  /** To the end of the line. */
  readonly after: string;

  constructor(
    text: TextStore,
    private readonly offset: number,
  ) {
    this.before = text.slice(Math.max(0, offset - REACH), offset);
    [this.after] = text.slice(offset, offset + REACH).split(/[\r\n]/, 1);
  }

  /** `left` ends at the cursor, and `right` matches what starts there. */
  span(left: string, right: RegExp): Span {
    const [ahead] = right.exec(this.after) ?? [''];
    return { start: this.offset - toUtf8(left).length, end: this.offset + toUtf8(ahead).length };
  }
}

function lastEntry(value: string): string {
  return value.slice(value.lastIndexOf(',') + 1).trimStart();
}

export function kvnSites(text: TextStore, offset: number): Site[] {
  const cursor = new Cursor(text, offset);
  const { before, after } = cursor;
  const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1).trimStart();
  const unfinished = cursor.span(line, /^.*/);
  if (/^COMMENT\s/.test(line + after)) return [];
  if (/^(?:[A-Za-z_][\w.-]*)?$/.test(line)) {
    const isAssigned = /^[\w.-]*\s*=/.test(after);
    const isFree = isAssigned || /^(?:[A-Za-z_][\w.-]*)?\s*$/.test(line + after);
    const span = cursor.span(line, /^[\w.-]*/);
    return isFree ? [{ kind: 'name', span, unfinished, typed: line, isAssigned, prefix: '' }] : [];
  }
  const assignment = /^([\w.-]+)\s*=(\s*)(\S.*|)$/.exec(line);
  if (!assignment) return [];
  const [, name, blanks, value] = assignment;
  const typed = lastEntry(value);
  const span = cursor.span(typed, /^[^\s,[]*/);
  const lead = blanks + value === '' ? ' ' : '';
  const sites: Site[] = [{ kind: 'value', span, unfinished, typed, name, value, lead, trail: '' }];
  const unit =
    /\[[^[\]]*$/.exec(value)?.[0] ?? (/\d\s+$/.test(value) && after.trim() === '' ? '' : undefined);
  if (unit !== undefined)
    sites.unshift({ kind: 'unit', span: cursor.span(unit, /^[^[\]]*\]/), unfinished, typed: unit, name });
  return sites;
}

function localName(written: string): string {
  return written.slice(written.indexOf(':') + 1);
}

function tagSite(cursor: Cursor, typed: string, right: RegExp): NameSite {
  const span = cursor.span(typed, right);
  const earlier = cursor.before.slice(0, cursor.before.length - typed.length);
  const last = [...earlier.matchAll(/<\/?([\w.-]+:)?[A-Za-z][\w.-]*[\s>]/g)].at(-1);
  const prefix = /^<\/?([\w.-]+:)/.exec(typed)?.[1] ?? last?.[1] ?? '';
  return { kind: 'name', span, unfinished: span, typed, isAssigned: false, prefix };
}

function insideTag(cursor: Cursor, tag: string): Site[] {
  const { before, after } = cursor;
  if (/^<\/?[\w.:-]*$/.test(tag)) {
    // Some editors type the > together with the <. A tag with anything more to it is finished.
    if (!/^(?:>?\s*(?:$|<)|\s+\S*<)/.test(after) || after.startsWith(`></${tag.slice(1)}>`)) return [];
    const site = tagSite(cursor, tag, /^>/);
    const open = /<([\w.:-]+)(?:\s[^<>]*)?(?<!\/)>([^<>\r\n]*)$/.exec(before.slice(0, -tag.length));
    const endsValue = open && (tag.startsWith('</') || open[2].trim() !== '');
    return endsValue ? [{ ...site, kind: 'endTag', written: open[1] }] : [site];
  }
  const name = localName(/^<([\w.:-]*)/.exec(tag)![1]);
  const unfinished = cursor.span(tag, /^[^<]*(?:<\/[^<>]*>)?/);
  const inValue = /\s([\w.:-]+)\s*=\s*["']([^"']*)$/.exec(tag);
  if (inValue) {
    const [, attribute, typed] = inValue;
    return [
      {
        kind: 'attribute',
        span: cursor.span(typed, /^[^"'<>]*(?=["'])/),
        unfinished,
        typed,
        name,
        attribute,
      },
    ];
  }
  const typed = /\s(\w*)$/.exec(tag)?.[1];
  if (typed === undefined || /\bunits\s*=/.test(tag + after.split('>', 1)[0])) return [];
  return [{ kind: 'unit', span: cursor.span(typed, /^\w*/), unfinished, typed, name }];
}

/** After a start tag comes a value or another tag, which only the table can tell; so there may be two readings. */
export function xmlSites(text: TextStore, offset: number): Site[] {
  const cursor = new Cursor(text, offset);
  const { before, after } = cursor;
  const isInside = (open: string, close: string): boolean =>
    before.lastIndexOf(open) > before.lastIndexOf(close);
  if (isInside('<!--', '-->') || isInside('<![CDATA[', ']]>') || isInside('<?', '?>')) return [];
  const tail = before.slice(Math.max(0, before.lastIndexOf('<')));
  if (isInside('<', '>')) return insideTag(cursor, tail);
  const sites: Site[] = [];
  const element = /^<([\w.:-]+)(?:\s[^<>]*)?(?<!\/)>\s*(\S[^]*|)$/.exec(tail);
  if (element) {
    const [, written, value] = element;
    const typed = lastEntry(value);
    const isClosed = /^[^<]*<\//.test(text.slice(offset, offset + REACH));
    const span = cursor.span(typed, /^[^\s,<]*/);
    const unfinished = cursor.span(tail, /^[^<]*(?:<\/[^<>]*>)?/);
    const trail = isClosed && (after.includes('</') || /[\r\n]/.test(tail)) ? '' : `</${written}>`;
    sites.push({ kind: 'value', span, unfinished, typed, name: localName(written), value, lead: '', trail });
  }
  const word = /(?:^|>)\s*([A-Za-z][\w.-]*)?$/.exec(tail);
  if (word) sites.push(tagSite(cursor, word[1] ?? '', /^[\w.-]*/));
  return sites;
}
