import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { converted, example } from '../support/check';
import { tempFolder } from '../support/cli';
import { joined, oemKvn } from '../support/generated';
import { startServer } from '../support/lsp';

const uri = 'untitled:a';
const clean = example('orbit.opm');
const inMetres = clean.replace(/-159.315800 +\[km]/, '-159315.800  [m]');
const unit = { start: { line: 13, character: 34 }, end: { line: 13, character: 37 } };

async function started(options?) {
  const server = await startServer(options);
  onTestFinished(() => server.stop());
  return server;
}

test('diagnostics are pulled, and follow edits', async () => {
  const server = await started();
  await server.open(uri, inMetres);
  expect(await server.diagnostics(uri)).toMatchObject([{ code: 'wrong-unit', severity: 1, range: unit }]);
  await server.change(uri, {
    range: { start: { line: 13, character: 21 }, end: unit.end },
    text: '-159.3158 [km]',
  });
  expect(await server.diagnostics(uri)).toEqual([]);
});

test('they are pushed to a client that cannot pull, and cleared when the file closes', async () => {
  const server = await started({ capabilities: {} });
  const opened = server.pushed();
  await server.open(uri, inMetres);
  expect(await opened).toMatchObject({ uri, version: 1, diagnostics: [{ code: 'wrong-unit' }] });
  const closed = server.pushed();
  await server.notify('textDocument/didClose', { textDocument: { uri } });
  expect(await closed).toEqual({ uri, diagnostics: [] });
});

test('other XML gets nothing', async () => {
  const server = await started();
  await server.open(uri, '<project><open></project>');
  expect(await server.diagnostics(uri)).toEqual([]);
});

test('the exact conversion is the first fix for a unit, and relabelling the second', async () => {
  const server = await started();
  await server.open(uri, inMetres);
  const params = { textDocument: { uri }, range: unit, context: { diagnostics: [], only: ['quickfix'] } };
  const actions = await server.request('textDocument/codeAction', params);
  const after = ({ edit }) =>
    TextDocument.applyEdits(TextDocument.create(uri, '', 1, inMetres), edit.changes[uri]);
  expect(actions.map(({ isPreferred }) => isPreferred)).toEqual([true, false]);
  expect(after(actions[0])).toBe(clean);
  expect(after(actions[1])).toBe(inMetres.replace('[m]', '[km]'));
});

test('reading a long file holds up no other, and can be cancelled', async () => {
  const server = await started();
  const cancellation = new CancellationTokenSource();
  void server.open('untitled:long', joined(oemKvn(200_000)));
  const params = { textDocument: { uri: 'untitled:long' } };
  const long = server.connection.sendRequest('textDocument/diagnostic', params, cancellation.token);
  const outcome = long.then(
    () => 'finished',
    ({ message }) => message,
  );
  void server.open(uri, inMetres);
  const short = server.diagnostics(uri);
  cancellation.cancel();
  expect(await short).toHaveLength(1);
  expect(await outcome).toBe('Cancelled.');
  expect(await server.diagnostics('untitled:long')).toEqual([]);
});

test('a folder is checked and converted on disk, and nothing is overwritten', async () => {
  const server = await started();
  const folder = tempFolder();
  const files = { 'a.opm': clean, 'a.xml': '<mine/>', 'b.opm': inMetres };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const uris = [pathToFileURL(folder).href];
  expect(await server.request('ccsdsNav/checkOnDisk', { uris })).toMatchObject({
    files: [{ diagnostics: [] }, { diagnostics: [{ code: 'wrong-unit', range: unit }] }],
    passedOver: 1,
  });
  expect(await server.request('ccsdsNav/convertOnDisk', { uris, to: 'xml' })).toMatchObject({
    files: [{ output: `${uris[0]}/a-2.xml` }, { refusal: { canForce: true } }],
  });
  const now = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  expect(Object.fromEntries(now)).toEqual({ ...files, 'a-2.xml': converted(clean, 'xml') });
});
