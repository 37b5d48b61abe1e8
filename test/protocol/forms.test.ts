import { afterAll, beforeAll, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { example } from '../support/check';
import { FORMS } from '../support/forms';
import { startServer } from '../support/lsp';
import { valuesOf } from '../support/values';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

async function editsOf(uri, action) {
  const { edit } = action.edit ? action : await server.request('codeAction/resolve', action);
  return edit?.changes?.[uri] ?? edit?.documentChanges?.[0].edits ?? [];
}

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
const actions = (uri, context) =>
  server.request('textDocument/codeAction', {
    textDocument: { uri },
    range: WHOLE,
    context: { diagnostics: [], ...context },
  });

test.each(FORMS.filter(({ file }) => typeof file === 'string'))(
  '$name',
  async ({ name, file, rules, clean, says }) => {
    const uri = `untitled:${encodeURIComponent(name)}`;
    await server.open(uri, file);
    const diagnostics = await server.diagnostics(uri);
    // An empty editor is a message that has yet to be written.
    if (file === '' && diagnostics.length === 0) return expect(server.log).toEqual([]);
    expect([...new Set(diagnostics.map(({ code }) => code))]).toEqual(rules);
    if (says) expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringMatching(says)]);
    if (!clean) return;
    const [fixAll] = (await actions(uri, { only: ['source.fixAll'] })) ?? [];
    const edits = fixAll ? await editsOf(uri, fixAll) : [];
    expect(valuesOf(TextDocument.applyEdits(TextDocument.create(uri, '', 1, file as string), edits))).toEqual(
      valuesOf(clean),
    );
  },
);

test('both readings of an ambiguous date are offered', async () => {
  await server.open(
    'untitled:date',
    example('orbit.opm').replace('2026-03-14T09:30:00', '03/04/2024 09:30:00'),
  );
  const titles = (await actions('untitled:date', { only: ['quickfix'] }))
    .map(({ title }) => title)
    .join('\n');
  expect(titles).toMatch(/2024-04-03T09:30:00[^]*2024-03-04T09:30:00/);
});

test('a Latin-1 byte that the editor could not decode is one warning', async () => {
  await server.open('untitled:lost', example('orbit.opm').replace('one planned', '\ufffdne planned'));
  expect(await server.diagnostics('untitled:lost')).toMatchObject([
    { code: 'invalid-character', severity: 2 },
  ]);
});

test('text from the file stays text in a hover', async () => {
  const text = example('orbit.opm').replace('= EME2000', '= [a](command:b) <img src=c>');
  await server.open('untitled:markup', text);
  for (const character of [2, 23, 40]) {
    const hover = await server.request('textDocument/hover', {
      textDocument: { uri: 'untitled:markup' },
      position: { line: 9, character },
    });
    if (character === 2) expect(hover.contents.value).toContain('REF');
    expect((hover?.contents.value ?? '').replace(/`[^`]*`|\\./g, '')).not.toMatch(/\]\(command:b|<img/);
  }
});

test('an exception in one request is logged, and harms no other', async () => {
  await server.open('untitled:sound', example('orbit.opm').replace('850.0', 'x'));
  await expect(
    server.request('textDocument/hover', { textDocument: { uri: 'untitled:sound' } }),
  ).rejects.toThrow();
  expect(await server.diagnostics('untitled:sound')).toMatchObject([{ code: 'invalid-number' }]);
  expect(server.log.splice(0)).toEqual([expect.stringContaining('TypeError')]);
});
