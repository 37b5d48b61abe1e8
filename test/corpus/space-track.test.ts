/** A real CDM as Space-Track's JSON, beside the KVN of an earlier message on the same event. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { converted, findings } from '../support/check';
import { contentOf } from '../support/plain-reader';
import { spaceTrackCsv } from '../support/space-track';
import { complaints } from './official-schemas';
import { corpusText, manifest, sharedPath } from './shared';

const json = readFileSync(sharedPath('reference/neighbours/space-track-json/cdm.json'), 'utf8');
const entry = JSON.parse(json);
const twin = corpusText(manifest.find(({ file }) => /^open-space-collective.*\/cdm\.kvn$/.test(file)).file);

test('has no error, and the keywords and units of its KVN in their order', () => {
  expect(findings(json).filter(({ severity }) => severity === 'error')).toEqual([]);
  const shape = (kvn) => contentOf(kvn).values.map(({ name, unit }) => [name, unit]);
  expect(shape(converted(json, 'kvn'))).toEqual(shape(twin));
});

test('loses no value, as JSON or as CSV', () => {
  const kvn = converted(json, 'kvn');
  const { values, comments } = contentOf(kvn);
  const kept = [
    ...values.flatMap(({ text, unit }) => [text, unit ?? []].flat()),
    ...comments.map((each) => each.replace(/^[A-Z_]+:/, '')),
  ];
  expect(kept.sort()).toEqual(Object.values(entry).filter(Boolean).sort());
  expect(converted(spaceTrackCsv([entry]), 'kvn')).toBe(kvn);
});

test('gives XML that the official schema takes', async () => {
  expect(await complaints('ndmxml-4.0.0-master-4.0.xsd', [converted(json, 'xml')])).toEqual([[]]);
});
