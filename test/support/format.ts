/** The formatter on a text, and the promises that it makes of any text. */
import { expect } from 'vitest';
import { writeFormattedTask } from '../../server/src/features/format';
import { readSource } from '../../server/src/formats/encodings/read';
import { readBytes } from '../../server/src/formats/source';
import { ByteList, decode } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';
import { findings, sourceOf } from './check';

function formattedBytes(text: string | Uint8Array) {
  const output = new ByteList();
  complete(writeFormattedTask(sourceOf(text), (bytes) => output.add(bytes), true));
  return output.joined();
}

export function formatted(text: string | Uint8Array) {
  return decode(formattedBytes(text));
}

/** Every value, unit and comment, as the reader hears it. */
function contents(bytes: Uint8Array) {
  const heard = [];
  const listener = {
    field: ({ name, text, unit }) => void heard.push([name, text, unit]),
    comment: ({ text }) => void heard.push(text),
    record: (record) => void heard.push(Array.from({ length: record.count }, (_, at) => record.text(at))),
  };
  return { encoding: readSource(sourceOf(bytes), { listener }).encoding, heard };
}

export function expectPromisesKept(text: string | Uint8Array) {
  const source = sourceOf(text);
  const before = readBytes(source, 0, source.size * 3);
  const after = formattedBytes(before);
  const [old, now] = [before, after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  const read = contents(before);
  const whiteSpace = read.encoding === 'kvn' ? /[ \t]/g : /[ \t\r\n]/g;
  expect(now.replace(whiteSpace, '')).toBe(old.replace(whiteSpace, ''));
  const lineEnds = (each: string) => [...new Set(each.match(/\r\n|\r|\n/g) ?? ['\n'])].sort();
  expect(lineEnds(now)).toEqual(lineEnds(old));
  expect(contents(after)).toEqual(read);
  expect(formatted(after)).toBe(decode(after));

  const [was, is] = [before, after].map((bytes) => findings(bytes));
  const mended = ['tab', 'line-length', 'unit-spelling'];
  const others = (all) => all.map(({ rule }) => rule).filter((id) => !mended.includes(id));
  expect(others(is)).toEqual(others(was));
  const longLines = (all) => all.filter(({ rule }) => rule === 'line-length').map(({ line }) => line);
  expect(longLines(was)).toEqual(expect.arrayContaining(longLines(is)));
}
