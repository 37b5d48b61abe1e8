import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { tempFolder } from '../support/cli';
import { TLE } from '../support/element-sets';
import { startServer } from '../support/lsp';

let server;
beforeAll(
  async () => void (server = await startServer({ initializationOptions: { rulesPage: 'file:///rules.md' } })),
);
afterAll(() => server.stop());

const rangeOf = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const found = async (uri) => (await server.diagnostics(uri)).map(({ code, range }) => [code, range]);

test('a TLE has findings that follow the edits, a status and a preview', async () => {
  const uri = 'untitled:catalogue';
  await server.open(uri, TLE + TLE.replace('SAT 1', 'SAT 2'), 'plaintext');
  expect(await found(uri)).toEqual([]);
  await server.change(uri, { range: rangeOf(5, 68, 69), text: '0' });
  expect(await found(uri)).toEqual([['unreadable-entry', rangeOf(5, 68, 69)]]);
  expect(await server.request('ccsdsNav/status', { uri })).toMatchObject({ type: 'OMM', format: 'TLE' });
  expect(await server.request('ccsdsNav/preview', { uri, line: 4 })).toMatchObject({
    title: 'EXAMPLESAT 2',
    among: { text: '2 of 2 messages', previous: 0 },
  });
  expect(await server.request('textDocument/formatting', { textDocument: { uri }, options: {} })).toBeNull();
  await server.change(uri, { text: 'A shopping list' });
  expect(await found(uri)).toEqual([]);
  expect(await server.request('ccsdsNav/status', { uri })).toBeNull();
});

test('a finding in JSON can be turned off, but no action edits the text', async () => {
  const uri = 'untitled:draft';
  await server.open(uri, converted(example('conjunction-2011-draft.cdm'), 'json'), 'json');
  const diagnostics = await server.diagnostics(uri);
  expect(diagnostics.map(({ code }) => code)).toEqual(['draft-format']);
  const params = { textDocument: { uri }, range: diagnostics[0].range, context: { diagnostics } };
  const actions = await server.request('textDocument/codeAction', params);
  expect(actions.map(({ title }) => title).join()).toMatch(/Turn this rule off/);
  expect(actions.filter(({ edit, data }) => edit ?? data)).toEqual([]);
});

test('the preview of an ephemeris as JSON has the figures of its KVN', async () => {
  const figures = async (uri, text, language) => {
    await server.open(uri, text, language);
    const preview = await server.request('ccsdsNav/preview', { uri });
    return JSON.stringify(preview.figures, (key, value) => (/^lines?$/.test(key) ? undefined : value));
  };
  const kvn = example('ephemeris.oem');
  expect(await figures('untitled:json', converted(kvn, 'json'), 'json')).toBe(
    await figures('untitled:kvn', kvn, 'ccsds-kvn'),
  );
});

test('a folder on disk is checked in every format', async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'a.tle'), TLE.replace('89349', '89340'));
  writeFileSync(join(folder, 'b.json'), '[{ "name": "unrelated" }]');
  expect(await server.request('ccsdsNav/checkOnDisk', { uris: [pathToFileURL(folder).href] })).toMatchObject({
    files: [{ errors: 1, diagnostics: [{ range: rangeOf(2, 68, 69) }] }],
    passedOver: 1,
  });
});
