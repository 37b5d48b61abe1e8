import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { converted, example, ruleIds } from '../support/check';
import { tempFolder } from '../support/cli';
import { ommsIn, withValues } from '../support/conversion';
import { startServer } from '../support/lsp';

const OMM = example('elements.omm');
const DRAFT = example('conjunction-2011-draft.cdm');

let server;
let opened = 0;
beforeAll(async () => void (server = await startServer()));
afterAll(async () => {
  await server.stop();
  expect(server.log).toEqual([]);
});

async function open(text: string, language?: string) {
  const uri = `untitled:Untitled-${++opened}`;
  await server.open(uri, text, language);
  return uri;
}

const convert = (uri: string, choice) => server.request('ccsdsNav/convert', { uri, ...choice });

describe('ccsdsNav/convert', () => {
  test.for([
    ['orbit.opm', { to: 'xml' }],
    ['orbit.opm', { to: 'xml', qualified: true }],
    ['elements.omm', { to: 'tle' }],
    ['elements.omm', { to: 'json' }],
    ['elements.omm', { to: 'csv' }],
    ['tracking.tdm', { to: 'csv' }],
    ['ephemeris.oem', { to: 'kvn', as: 'ocm' }],
    ['conjunction-2011-draft.cdm', { to: 'xml', as: 'published' }],
  ] as const)('%s with %j', async ([name, choice]) => {
    const { text, refusal } = await convert(await open(example(name)), choice);
    expect([text, refusal]).toEqual([converted(example(name), choice.to, choice), undefined]);
  });

  test.for([
    ['tle', 'plaintext'],
    ['json', 'json'],
    ['csv', 'csv'],
  ])('reads %s from a document of language %s', async ([format, language]) => {
    const { text } = await convert(await open(converted(OMM, format), language), { to: 'kvn' });
    expect(ommsIn(text)).toMatchObject([{ NORAD_CAT_ID: '99123', INCLINATION: '98.2000' }]);
  });

  test('takes the buffer as it stands, and gives each notice its line', async () => {
    const uri = await open(OMM);
    const place = { line: 15, character: 32 };
    await server.change(uri, { range: { start: place, end: place }, text: '7' });
    const { text, notices } = await convert(uri, { to: 'tle' });
    expect(text).toContain(' 0012001 ');
    expect(notices).toContain("Line 16: The TLE's columns round ECCENTRICITY from 0.00120007 to 0.0012001.");
  });

  test('refuses errors, and converts anyway when told to', async () => {
    const uri = await open(example('mistakes.opm'));
    expect(await convert(uri, { to: 'xml' })).toEqual({
      notices: [],
      refusal: { reasons: expect.arrayContaining(['Line 15: X must be in [km], not [m].']), canForce: true },
    });
    expect((await convert(uri, { to: 'xml', force: true })).text).toContain('<X units="m">');
  });

  test('refuses a document that is not open', async () => {
    expect((await convert('untitled:none', { to: 'xml' })).refusal).toEqual({
      reasons: ['The document is not open.'],
      canForce: false,
    });
  });
});

test('ccsdsNav/convertOnDisk writes beside the source, under a free name, and nothing if it refuses', async () => {
  const folder = tempFolder();
  const files = { 'a.tle': converted(OMM, 'tle'), 'a.json': 'mine', 'b.opm': example('mistakes.opm') };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const result = await server.request('ccsdsNav/convertOnDisk', {
    uris: ['a.tle', 'b.opm'].map(uriOf),
    to: 'json',
  });
  expect(result.files).toMatchObject([{ output: uriOf('a-2.json') }, { refusal: { canForce: true } }]);
  expect(readdirSync(folder)).toEqual(['a-2.json', 'a.json', 'a.tle', 'b.opm']);
  expect(JSON.parse(readFileSync(join(folder, 'a-2.json'), 'utf8'))).toMatchObject([{ NORAD_CAT_ID: 99123 }]);
});

describe('the quick fix "Update to the published format"', () => {
  /** The text after the fix, if it is offered on that line. */
  async function updated(text: string, line: number) {
    const uri = await open(text);
    const place = { line, character: 0 };
    const actions = await server.request('textDocument/codeAction', {
      textDocument: { uri },
      range: { start: place, end: place },
      context: { diagnostics: [] },
    });
    const action = actions.find(({ title }) => title === 'Update to the published format');
    return action && TextDocument.applyEdits(TextDocument.create(uri, '', 1, text), action.edit.changes[uri]);
  }

  test('replaces a draft, in its own encoding', async () => {
    const xml = converted(DRAFT, 'xml');
    expect(await updated(DRAFT, 0)).toBe(converted(DRAFT, 'kvn', { as: 'published' }));
    expect(await updated(xml, 1)).toBe(converted(xml, 'xml', { as: 'published' }));
  });

  test('leaves an error to be mended afterwards', async () => {
    expect(ruleIds(await updated(withValues(DRAFT, { MASS: '820 [g]' }), 0))).toEqual(['wrong-unit']);
  });

  test('is not offered elsewhere, nor where a line would be lost', async () => {
    expect(await updated(DRAFT, 8)).toBeUndefined();
    expect(await updated(example('conjunction.cdm'), 0)).toBeUndefined();
    expect(await updated(`${DRAFT}Kind regards\n`, 0)).toBeUndefined();
  });
});

test('each conversion that the extension registers is in the palette, and the reverse', () => {
  const read = (path: string) => readFileSync(join(__dirname, '../..', path), 'utf8');
  const registered = read('client/src/extension.ts').match(/\w+(?=: \(\) => convertActiveDocument)/g);
  const declared = JSON.parse(read('package.json')).contributes.commands.flatMap(
    ({ command }) => /^ccsdsNav\.((?:convert|update)To\w+)$/.exec(command)?.[1] ?? [],
  );
  expect(declared).toContain('updateToPublished');
  expect(registered.toSorted()).toEqual(declared.toSorted());
});
