import {
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { serveCodeActions } from './code-actions';
import { serveCodeLens } from './code-lens';
import { serveColumns } from './columns';
import { serveCompletion } from './completion';
import { serveConfigurationChanges, watchWorkspace } from './configuration-watch';
import { serveConversion } from './conversion';
import { serveDelivery } from './delivery';
import { serveDiagnostics } from './diagnostics';
import { serveEphemeris } from './ephemeris';
import { serveFormat } from './format';
import type { Host } from './host';
import { serveHover } from './hover';
import { serveOutline } from './outline';
import { servePreview } from './preview';
import type { InitializationOptions } from './protocol';
import { serveReferences } from './references';
import { Session } from './session';
import { serveStatus } from './status';

/** Once the client's capabilities are known, each registers its handlers, and gives the capabilities that they stand for. */
const FEATURES: ((session: Session) => ServerCapabilities)[] = [
  serveConfigurationChanges,
  serveDiagnostics,
  serveCodeActions,
  serveHover,
  serveCompletion,
  serveConversion,
  serveEphemeris,
  serveDelivery,
  serveStatus,
  serveFormat,
  serveOutline,
  serveColumns,
  serveReferences,
  serveCodeLens,
  servePreview,
];

/** `ownFeatures` are the handlers that only this host can offer. */
export function serve(
  connection: Connection,
  host: Host,
  ownFeatures: ((session: Session) => void)[] = [],
): void {
  const session = new Session(connection, host);

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities;
    session.options = (params.initializationOptions ?? {}) as InitializationOptions;
    session.settings.roots =
      params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    const capabilities: ServerCapabilities = { textDocumentSync: TextDocumentSyncKind.Incremental };
    for (const feature of FEATURES) Object.assign(capabilities, feature(session));
    for (const feature of ownFeatures) feature(session);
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
  connection.onInitialized(() => {
    watchWorkspace(session);
    if (session.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: 'ccsdsNav' })
        .catch((error: unknown) => session.log(error));
    void takeSettings(undefined);
  });
  connection.onDidChangeConfiguration(
    ({ settings }) => void takeSettings((settings as { ccsdsNav?: unknown } | null)?.ccsdsNav),
  );

  session.buffers.listen(connection);
  connection.listen();
}
