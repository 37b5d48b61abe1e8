/** Hears of changes to `ccsds-nav.json`. */
import {
  DidChangeWatchedFilesNotification,
  type GlobPattern,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { Utils, type URI } from 'vscode-uri';
import { CONFIGURATION_NAME } from '../api/configuration';
import type { Session } from './session';
import { parseUri } from './uris';

function watch(session: Session, patterns: GlobPattern[]): void {
  if (patterns.length === 0 || !session.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
    return;
  const watchers = patterns.map((globPattern) => ({ globPattern }));
  session.connection.client
    .register(DidChangeWatchedFilesNotification.type, { watchers })
    .catch((error: unknown) => session.log(error));
}

/** Call it once the client is initialized. */
export function watchWorkspace(session: Session): void {
  watch(session, [`**/${CONFIGURATION_NAME}`]);
}

function foldersAbove(uri: URI): string[] {
  const folder = Utils.dirname(uri);
  return folder.path.length < uri.path.length ? [folder.toString(), ...foldersAbove(folder)] : [];
}

export function serveConfigurationChanges(session: Session): ServerCapabilities {
  const { connection, settings, buffers } = session;
  const watched = new Set<string>();

  /** A client's watch on its workspace does not reach the folders above it, or a file opened by itself. */
  function watchAbove(uri: URI): void {
    if (
      uri.scheme !== 'file' ||
      !session.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport
    )
      return;
    const roots = settings.roots.map((root) => parseUri(root).toString().replace(/\/?$/, '/'));
    const folders = foldersAbove(uri).filter(
      (folder) => !watched.has(folder) && !roots.some((root) => `${folder}/`.startsWith(root)),
    );
    for (const folder of folders) watched.add(folder);
    watch(
      session,
      folders.map((baseUri) => ({ baseUri, pattern: CONFIGURATION_NAME })),
    );
  }

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const files = changes
      .map(({ uri }) => parseUri(uri))
      .filter((uri) => Utils.basename(uri) === CONFIGURATION_NAME);
    if (files.length > 0) settings.configurations.forget();
    for (const uri of files) settings.configurations.load(uri).catch((error: unknown) => session.log(error));
  });
  buffers.onDidOpen(({ document }) => {
    // For a client that cannot watch files, this is when a change is seen.
    settings.configurations.forget();
    watchAbove(parseUri(document.uri));
  });
  return {};
}
