import { TextDocumentSyncKind, type Connection, type ServerCapabilities } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { serveCodeActions } from './code-actions';
import { serveCodeLens } from './code-lens';
import { serveConversion } from './conversion';
import { serveDiagnostics } from './diagnostics';
import { serveFormat } from './format';
import type { Host } from './host';
import { serveHover } from './hover';
import { servePreview } from './preview';
import type { InitializationOptions } from './protocol';
import { Session } from './session';
import { serveStatus } from './status';

/** Each registers its handlers, and gives the capabilities that they stand for. */
const FEATURES: ((session: Session) => ServerCapabilities)[] = [
  serveDiagnostics,
  serveCodeActions,
  serveHover,
  serveConversion,
  serveStatus,
  serveFormat,
  serveCodeLens,
  servePreview,
];

export function serve(connection: Connection, host: Host): void {
  const session = new Session(connection, host);
  const capabilities: ServerCapabilities = { textDocumentSync: TextDocumentSyncKind.Incremental };
  for (const feature of FEATURES) Object.assign(capabilities, feature(session));
  for (const feature of host.features ?? []) feature(session);

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities;
    session.options = (params.initializationOptions ?? {}) as InitializationOptions;
    return { capabilities, serverInfo: { name: 'ccsds-nav', version } };
  });

  // Some clients send their settings, and others only say that they have changed.
  async function takeSettings(sent: unknown): Promise<void> {
    const canAsk = sent === undefined && session.capabilities.workspace?.configuration;
    try {
      session.settings.update(canAsk ? await connection.workspace.getConfiguration('ccsdsNav') : sent);
    } catch (error) {
      session.log(error);
    }
  }
  connection.onInitialized(() => void takeSettings(undefined));
  connection.onDidChangeConfiguration(
    ({ settings }) => void takeSettings((settings as { ccsdsNav?: unknown } | null)?.ccsdsNav),
  );

  session.buffers.listen(connection);
  connection.listen();
}
