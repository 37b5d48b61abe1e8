/** What a conversion says and writes, in forms that are easy to assert on. */
import { describeNotes } from '../../server/src/api/convert';
import { conversion, sourceOf } from './check';
import { contentOf } from './plain-reader';

/** Each as "Line 12: ...". */
export function noticesOf(text: string, to, options = {}) {
  const { notices, refusal } = conversion(text, to, options);
  if (refusal) throw new Error(`Refused: ${refusal.reasons[0].message}`);
  return describeNotes(sourceOf(text), notices);
}

/** Throws unless the conversion is refused with nothing written. */
export function refusalOf(text: string, to, options = {}) {
  const { refusal, text: output } = conversion(text, to, options);
  if (!refusal || output !== '') throw new Error(`Not refused; wrote: ${output.slice(0, 200)}`);
  return { reasons: describeNotes(sourceOf(text), refusal.reasons), canForce: refusal.canForce };
}

/** The texts of each OMM in a file, by keyword. */
export function ommsIn(text: string): Record<string, string>[] {
  const omms = [];
  for (const { name, text: value } of contentOf(text).values) {
    if (name === 'CCSDS_OMM_VERS') omms.push({});
    if (omms.length > 0) omms.at(-1)[name] = value;
  }
  return omms;
}

/** A KVN message with other values, and without the keywords that are given as undefined. */
export function withValues(kvn: string, values: Record<string, string | undefined>) {
  return Object.entries(values).reduce((text, [name, value]) => {
    const line = new RegExp(`^${name} *=.*\n`, 'm');
    if (!line.test(text)) throw new Error(`There is no ${name} to replace.`);
    return text.replace(line, () => (value === undefined ? '' : `${name} = ${value}\n`));
  }, kvn);
}

/** RFC 4180, with no part of the engine. */
export function csvRows(csv: string): string[][] {
  const rows = [[]];
  for (const [, quoted, bare, end] of csv.matchAll(/(?:"((?:[^"]|"")*)"|([^",\n]*))([,\n])/gy)) {
    rows.at(-1).push(bare ?? quoted.replaceAll('""', '"'));
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

/** Each row by its columns' names, without its empty cells. */
export function csvRecords(csv: string): Record<string, string>[] {
  const [names, ...rows] = csvRows(csv);
  return rows.map((cells) => {
    if (cells.length !== names.length) throw new Error(`A row has ${cells.length} of ${names.length} cells.`);
    return Object.fromEntries(cells.flatMap((cell, at) => (cell === '' ? [] : [[names[at], cell]])));
  });
}
