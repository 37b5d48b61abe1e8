/** All that a file says, as the reader takes it. */
import { SaxesParser } from 'saxes';
import { readSource } from '../../server/src/formats/encodings/read';
import { NO_RULES } from '../../server/src/rules/rule-set';
import { sourceOf } from './check';

/** One entry for each keyword, comment and record, in the order in which they are heard. */
export function entriesOf(text: string | Uint8Array) {
  const entries: { kind: string; name: string; text: string; unit?: string }[] = [];
  const add = ({ kind, name = '', text, unit = undefined }) => void entries.push({ kind, name, text, unit });
  const listener = {
    beginMessage: ({ version }) => add(version),
    field: add,
    comment: add,
    record(record) {
      const columns = Array.from({ length: record.count }, (_, column) => record.text(column));
      add({ kind: 'record', name: record.layout.key, text: columns.join(' ') });
    },
  };
  readSource(sourceOf(text), { rules: NO_RULES, listener });
  return entries;
}

export function valuesOf(text: string | Uint8Array) {
  return entriesOf(text).map(
    ({ kind, name, text, unit }) => `${name || kind}: ${text}${unit ? ` [${unit}]` : ''}`,
  );
}

/** Why saxes refuses the text, if it does. */
export function saxesRefusal(text: string) {
  try {
    new SaxesParser().write(text).close();
    return undefined;
  } catch (error) {
    return error.message;
  }
}
