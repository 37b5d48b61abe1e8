/** The library writes what `convert` writes and refuses what it refuses, and every value is at its place. */
import { expect, test } from 'vitest';
import { MessageError, read, write } from '../../server/src/api';
import { conversion } from '../support/check';
import { corpusBytes, corpusText, manifest } from './shared';

function unlessRefused<Result>(call: () => Result) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof MessageError)) throw error;
  }
}

function* blocksIn(block) {
  yield block;
  for (const inner of Object.values(block).flat()) if (typeof inner === 'object') yield* blocksIn(inner);
}

test.each(manifest.filter(({ encoding }) => /^(kvn|xml)$/i.test(encoding)))('$file', ({ file }) => {
  const bytes = corpusBytes(file);
  const direct = conversion(bytes, 'xml');
  const messages = unlessRefused(() => read(bytes));
  expect(messages && unlessRefused(() => write(messages, 'xml'))).toBe(
    direct.refusal ? undefined : direct.text,
  );

  const lines = corpusText(file).split(/\r\n?|\n/);
  const values = (messages ?? []).flatMap((message) =>
    [...blocksIn(message)].flatMap((block) => block.values()),
  );
  const misplaced = values.slice(0, 500).filter(({ text, place }) => {
    const written = lines[place.line - 1].slice(place.column - 1, place.endColumn - 1);
    return place.line === place.endLine && !written.includes('&') && written.trim() !== text;
  });
  expect(misplaced.map((value) => ({ ...value }))).toEqual([]);
});
