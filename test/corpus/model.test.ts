/** Writing a loaded message gives the same bytes as converting its source on the stream. */
import { expect, test } from 'vitest';
import { formatOf } from '../../server/src/formats';
import { conversion, sourceOf } from '../support/check';
import { findingsOn, loaded, written } from '../support/model';
import { corpusBytes, manifest } from './shared';

/** A block's records are one sequence, so a keyword that stands among them is written after them. */
const KEYWORD_AMONG_RECORDS = /keyword-within-ephemeris/;

const readable = manifest
  .map(({ file }) => file)
  .filter((file) => formatOf(sourceOf(corpusBytes(file))) && !KEYWORD_AMONG_RECORDS.test(file));

test.each(readable)('%s', (name) => {
  const bytes = corpusBytes(name);
  const { file, findings } = loaded(bytes);
  const isSound = findings.every(({ severity }) => severity !== 'error');
  if (isSound) expect(findingsOn(file).filter(({ severity }) => severity === 'error')).toEqual([]);
  for (const to of ['kvn', 'xml']) {
    const direct = conversion(bytes, to, { force: true });
    if (!direct.refusal) expect(written(file, to, true), to).toBe(direct.text);
  }
});
