/** An element that holds a value. */
import { replaceText } from '../../reading/edits';
import { newField, type Comment, type Field, type Span } from '../../reading/events';
import type { Plan } from '../../reading/plan';
import { passOverElements } from './intruders';
import type { Lexer, Tag, Text } from './lexer';
import { roleOf } from './vocabulary';

/** `trim` would also take a non-breaking space, which to XML is part of the value. */
function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export function fieldOf(tag: Tag, content: Text, end: number, endNameSpan: Span): Field {
  const field = newField(
    tag.name,
    tag.name === 'COMMENT' ? content.text : trimmed(content.text),
    tag,
    tag.nameSpan,
    content,
  );
  field.end = end;
  field.endNameSpan = endNameSpan;
  for (const attribute of tag.attributes ?? []) {
    if (attribute.name === 'units') {
      field.unit = attribute.value;
      field.unitSpan = attribute;
    } else (field.attributes ??= []).push(attribute);
  }
  return field;
}

export function commentOf({ start, end, text, nameSpan, valueSpan }: Field): Comment {
  return { kind: 'comment', start, end, text, nameSpan, valueSpan };
}

function unclosed(lexer: Lexer, tag: Tag, content: Text): Field {
  const end = content.end > content.start ? content.end : tag.end;
  const close = `</${tag.written}>`;
  const fix = { title: `Add ${close}`, safe: false, edits: [replaceText({ start: end, end }, close)] };
  lexer.complain(tag, `<${tag.written}> is not closed: ${close} must follow its value.`, fix);
  return fieldOf(tag, content, end, tag.nameSpan);
}

function mismatched(lexer: Lexer, tag: Tag, content: Text, endTag: Tag, isEndRight: boolean): Field {
  const [right, wrong] = isEndRight ? [endTag, tag] : [tag, endTag];
  const name = { start: wrong.nameSpan.end - wrong.written.length, end: wrong.nameSpan.end };
  const fix = { title: `Change to ${right.written}`, safe: false, edits: [replaceText(name, right.written)] };
  lexer.complain(wrong, `<${tag.written}> and </${endTag.written}> must have the same name.`, fix);
  const field = fieldOf(tag, content, endTag.end, endTag.nameSpan);
  field.name = field.written = right.name;
  return field;
}

/** The lexer is at the end tag. */
function withElements(lexer: Lexer, tag: Tag, content: Text, intruder: Tag): Field {
  const endTag = lexer.tag();
  lexer.remark(
    'stray-text',
    intruder,
    `<${tag.written}> must hold only text, and not <${intruder.written}>.`,
  );
  return fieldOf(tag, { ...content, end: endTag.start }, endTag.end, endTag.nameSpan);
}

/**
 * Reads on from a start tag to the end of its element. Undefined, with nothing consumed, if the element is
 * not known and turns out to hold other elements. `closesOuter` tells the end tags that are not its own.
 */
export function readLeaf(
  lexer: Lexer,
  tag: Tag,
  plan: Plan | undefined,
  closesOuter: (endTag: Tag) => boolean,
): Field | undefined {
  if (tag.kind === 'empty') {
    const nothing = { start: tag.end, end: tag.end, text: '', isLiteral: false };
    return Object.assign(fieldOf(tag, nothing, tag.end, tag.nameSpan), { valueSpan: nothing });
  }
  const afterTag = lexer.at;
  const asides = lexer.asides.length;
  const content = lexer.text();
  if (lexer.takesEndTag(tag)) {
    const end = lexer.window.base + lexer.at;
    return fieldOf(tag, content, end, {
      start: end - 1 - (tag.nameSpan.end - tag.nameSpan.start),
      end: end - 1,
    });
  }
  const isKnown = roleOf(plan, tag.name) !== 'unknown';
  const holdsValue = isKnown || content.text.trim() !== '';
  if (lexer.isAtTag && !lexer.isAtLimit) {
    const back = lexer.mark();
    const next = lexer.tag();
    if (next.kind === 'end' && next.written === tag.written)
      return fieldOf(tag, content, next.end, next.nameSpan);
    if (next.kind === 'end' && !closesOuter(next)) {
      const isEndRight = !isKnown && (tag.broken || roleOf(plan, next.name) === 'leaf');
      return mismatched(lexer, tag, content, next, isEndRight);
    }
    back();
    const inner = holdsValue && next.kind !== 'end' ? passOverElements(lexer, tag) : undefined;
    if (inner !== undefined)
      return withElements(lexer, tag, { ...content, text: content.text + inner }, next);
  }
  if (holdsValue) return unclosed(lexer, tag, content);
  lexer.at = afterTag;
  lexer.asides.length = asides;
  return undefined;
}
