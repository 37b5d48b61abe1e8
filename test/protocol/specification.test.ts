/** What LSP 3.17 asks of a server towards clients unlike ours. */
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parseUri } from '../../server/src/lsp/uris';
import { example, fixed } from '../support/check';
import { startServer } from '../support/lsp';

const FAULTY = example('orbit.opm')
  .replace('-159.315800  [km]', '-159315.800 [m]')
  .replace('T18:20', ' 18:20');
const hover = (uri) => ({ textDocument: { uri }, position: { line: 13, character: 0 } });
const codeOf = (request) =>
  request.then(
    () => 'answered',
    ({ code }) => code,
  );

async function started(options = {}) {
  const server = await startServer(options);
  onTestFinished(() => server.stop());
  return server;
}

test('before initialize, a request is refused and a notification dropped', async () => {
  const server = await started({
    async beforehand(connection) {
      const textDocument = { uri: 'untitled:1', languageId: 'ccsds-kvn', version: 1, text: FAULTY };
      await connection.sendNotification('textDocument/didOpen', { textDocument });
      expect(await codeOf(connection.sendRequest('textDocument/hover', hover('untitled:1')))).toBe(-32002);
      expect(await codeOf(connection.sendRequest('shutdown'))).toBe(-32002);
    },
  });
  expect(await server.diagnostics('untitled:1')).toEqual([]);
  expect(await codeOf(server.request('initialize', { capabilities: {} }))).toBe(-32600);
});

test('after shutdown, a request is refused, and exit ends the server', async () => {
  const server = await startServer();
  const closed = new Promise((resolve) => server.connection.onClose(resolve));
  await server.open('untitled:1', FAULTY);
  await server.connection.sendRequest('shutdown');
  expect(await codeOf(server.request('textDocument/hover', hover('untitled:1')))).toBe(-32600);
  await server.connection.sendNotification('exit');
  await closed;
  server.connection.dispose();
});

test('a client without code action literals gets commands, which have it apply the edit', async () => {
  const server = await started({ capabilities: { workspace: { applyEdit: true } } });
  const uri = 'untitled:1';
  const results = [];
  server.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    results.push(TextDocument.applyEdits(TextDocument.create(uri, '', 1, FAULTY), edit.changes[uri]));
    return { applied: true };
  });
  await server.open(uri, FAULTY);
  const start = { line: 13, character: 0 };
  const offered = await server.request('textDocument/codeAction', {
    textDocument: { uri },
    range: { start, end: start },
    context: { diagnostics: [] },
  });
  const commands = offered as { command: string }[];
  expect(server.initialized['capabilities']).toMatchObject({
    codeActionProvider: true,
    executeCommandProvider: { commands: [...new Set(commands.map(({ command }) => command))] },
  });
  for (const command of [commands[0], commands.at(-1)])
    await server.request('workspace/executeCommand', command);
  expect(results).toEqual([FAULTY.replace('-159315.800 [m]', '-159.315800 [km]'), fixed(FAULTY)]);

  await server.change(uri, { text: `\n${FAULTY}` });
  expect(await codeOf(server.request('workspace/executeCommand', commands[0]))).toBe(-32801);
  expect(await codeOf(server.request('workspace/executeCommand', { command: 'other' }))).toBe(-32602);
});

test('the server registers for changes of its settings', async () => {
  let registered;
  await started({
    capabilities: { workspace: { didChangeConfiguration: { dynamicRegistration: true } } },
    async beforehand(connection) {
      connection.onRequest(
        'client/registerCapability',
        ({ registrations }) => void (registered = registrations),
      );
    },
  });
  await expect
    .poll(() => registered, { timeout: 20_000 })
    .toMatchObject([
      { method: 'workspace/didChangeConfiguration', registerOptions: { section: 'ccsdsNav' } },
    ]);
});

test.each(['file:////server/share/a.opm', 'file://///server/share/a.opm'])('%s names a share', (uri) => {
  expect(parseUri(uri)).toMatchObject({ authority: 'server', path: '/share/a.opm' });
});

// On Windows the server would look for a configuration on the network.
test.skipIf(process.platform === 'win32')('a document under such a URI is checked', async () => {
  const server = await started();
  const uri = pathToFileURL(`${__dirname}/a.opm`).href.replace('file:///', 'file:////');
  await server.open(uri, FAULTY);
  expect((await server.diagnostics(uri)).map(({ code }) => code)).toContain('wrong-unit');
  expect(server.log).toEqual([]);
});
