/** The built server over stdio, with a client just large enough for tests and the benchmark. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

const SERVER = [join(__dirname, '../../dist/cli.js'), 'lsp', '--stdio'];

/** The capability to take code actions with their edits, and not as commands. */
export const LITERALS = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } },
};

/** Diagnostics are pulled, unless `capabilities` leaves that out. Call `stop()` when done. */
export async function startServer({
  capabilities = { textDocument: { diagnostic: {}, codeAction: LITERALS } } as object,
  initializationOptions = undefined,
  nodeArguments = SERVER,
  /** Talks to the server before it is initialized. */
  beforehand = async (_connection) => {},
} = {}) {
  const child = spawn(process.execPath, nodeArguments, { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const versions = new Map();
  const log = [];
  connection.onNotification('window/logMessage', ({ message }) => void log.push(message));
  connection.listen();
  await beforehand(connection);
  const initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});
  return {
    connection,
    initialized,
    log,
    pid: child.pid,
    request: (method, params) => connection.sendRequest(method, params),
    notify: (method, params) => connection.sendNotification(method, params),
    open(uri, text, languageId = text.startsWith('<') ? 'xml' : 'ccsds-kvn') {
      versions.set(uri, 1);
      return connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId, version: 1, text },
      });
    },
    change(uri, ...contentChanges) {
      versions.set(uri, versions.get(uri) + 1);
      return connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: versions.get(uri) },
        contentChanges,
      });
    },
    async diagnostics(uri) {
      return (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri } }))['items'];
    },
    /** The next diagnostics that the server pushes. */
    pushed: () =>
      new Promise((resolve) => connection.onNotification('textDocument/publishDiagnostics', resolve)),
    async stop() {
      const exited = new Promise((resolve) => child.once('exit', resolve));
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      await exited;
      connection.dispose();
    },
  };
}
