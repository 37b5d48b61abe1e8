/** Our verdict on every corpus file, beside those of Orekit, the schemas and the files' own projects. */
import { describe, expect, test } from 'vitest';
import { findings } from '../support/check';
import { corpusBytes, manifest } from './shared';
import { verdicts } from './verdicts';

/** Orekit's refusal alone says little: it cannot read an RDM, or any frame that it lacks. */
function peersSay({ kind, xsd, orekit }: Record<string, string>) {
  if (kind === 'peer-test-invalid' || xsd === 'invalid') return 'invalid';
  return orekit === 'accepts' ? 'valid' : undefined;
}

function rulesIn(file: string) {
  const found = findings(corpusBytes(file));
  const ids = (errors: boolean) =>
    [
      ...new Set(found.filter(({ severity }) => (severity === 'error') === errors).map(({ rule }) => rule)),
    ].sort();
  return { errors: ids(true), others: ids(false) };
}

const undisputed = manifest.filter(({ file }) => !verdicts.some((verdict) => verdict.file === file));

test('the corpus is whole, and no file has two verdicts', () => {
  expect(manifest).toHaveLength(466);
  expect(undisputed.length + verdicts.length).toBe(manifest.length);
});

describe('has an error, as the peers say', () => {
  test.for(undisputed.filter((row) => peersSay(row) === 'invalid'))('$file', ({ file }) => {
    expect(rulesIn(file).errors).not.toEqual([]);
  });
});

describe('has no error, as the peers say', () => {
  test.for(undisputed.filter((row) => peersSay(row) === 'valid'))('$file', ({ file }) => {
    expect(rulesIn(file).errors).toEqual([]);
  });
});

describe('is read as a message, though Orekit refuses it', () => {
  test.for(undisputed.filter((row) => peersSay(row) === undefined))('$file', ({ file }) => {
    expect(rulesIn(file).errors).not.toContain('not-a-message');
  });
});

describe('is judged by the book, against the peers', () => {
  test.for(verdicts)('$file', ({ file, errors, warnings = [], because }) => {
    const found = rulesIn(file);
    expect(found.errors).toEqual(errors);
    expect(found.others).toEqual(expect.arrayContaining(warnings));
    expect(because).toMatch(/^CCSDS 5\d\d\.\d-B-\d/);
    // A verdict that agrees with the peers is not needed.
    expect(peersSay(manifest.find((row) => row.file === file)!)).toBe(
      errors.length > 0 ? 'valid' : 'invalid',
    );
  });
});
