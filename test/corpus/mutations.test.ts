import { expect, test } from 'vitest';
import { conversion, findings } from '../support/check';
import { KINDS, mutationScore } from '../support/mutations';
import { corpusBytes, manifest } from './shared';

const MAX_LENGTH = 40_000;

/** Each ASCII file without errors, in its own encoding and in the other. */
function cleanFiles() {
  return manifest.flatMap(({ file, encoding }) => {
    const text = corpusBytes(file).toString('latin1');
    const isFit = (each) => each !== '' && each.length < MAX_LENGTH && /^[\t\r\n -~]*$/.test(each);
    const isClean = (each) =>
      findings(each).every(({ severity, rule }) => severity !== 'error' && rule !== 'unknown-version');
    // CDM 2.0 is known only from drafts, so a mistake in its keywords is a warning.
    const isCdm2 = /CCSDS_CDM_VERS\W*(?:version\W*)?2\.0/.test(text);
    if (isCdm2 || !isFit(text) || !isClean(text)) return [];
    const other = conversion(text, encoding === 'kvn' ? 'xml' : 'kvn').text;
    return [{ name: file, text }, ...(isFit(other) ? [{ name: `${file}, converted`, text: other }] : [])];
  });
}

test('one mistake in a corpus file gives one error, on its line', { timeout: 600_000 }, () => {
  const files = cleanFiles();
  const score = mutationScore(files, 2);
  console.log(
    `${score.total} mistakes in ${files.length} files: ${score.excepted.length} named exceptions, ` +
      `${score.fixable} with a safe fix.`,
  );
  expect(score.kinds.size).toBe(2 * KINDS.length);
  expect([...score.missed, ...score.imperfect, ...score.unmended]).toEqual([]);
});
