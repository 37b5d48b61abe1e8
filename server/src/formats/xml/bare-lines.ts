/** Data lines that stand in XML as they would in KVN, without an element each. */
import { replaceText } from '../../reading/edits';
import { newField } from '../../reading/events';
import { newRecordItem, type RecordItem } from '../../reading/items';
import type { OpenMessage } from '../../reading/open-message';
import type { Records } from '../../standards/table';
import type { Lexer, Text } from './lexer';
import { wordsOf } from './record-element';

const DATA_LINE = /^[-+.]?\d\S* +\S/;

/** The records that could follow the last item. */
function recordsDue({ plan, lastItem, run }: OpenMessage): Records | undefined {
  if (!lastItem) return run?.records;
  const { name } = lastItem.kind === 'comment' ? { name: undefined } : lastItem;
  const slots = plan.records.filter(
    (slot) =>
      name === undefined ||
      slot.name === name ||
      slot.part.markers?.[0] === name ||
      slot.part.keywords.has(name),
  );
  return slots.length === 1 ? slots[0].node : undefined;
}

/** Undefined, with nothing reported, if the text is something else. */
export function readBareLines(lexer: Lexer, text: Text, message: OpenMessage): RecordItem[] | undefined {
  const records = text.isLiteral ? recordsDue(message) : undefined;
  if (!records) return undefined;
  const { window } = lexer;
  const written = window.text(text.start - window.base, text.end - window.base);
  const lines = [...written.matchAll(/\S[^\r\n]*/g)].map(({ 0: line, index }) => {
    const span = { start: text.start + index, end: text.start + index + line.trimEnd().length };
    return newField('', line.trimEnd(), span, span, span);
  });
  if (!lines.every((line) => DATA_LINE.test(line.text))) return undefined;
  const { element, title, form } = records;
  if (form !== 'line') {
    lexer.remark('stray-text', text, `Each ${title} must be a <${element}>, with an element for each value.`);
    return [{ ...newRecordItem(text, { name: element, paths: [] }), excused: true }];
  }
  const edits = lines.map((line) => replaceText(line, `<${element}>${line.text}</${element}>`));
  const fix = { title: `Put each line in <${element}>`, safe: true, edits };
  lexer.remark('stray-text', lines[0], `Each ${title} must stand in a <${element}> of its own.`, fix);
  return lines.map((line) => newRecordItem(line, { name: element, cells: wordsOf(line) }));
}
