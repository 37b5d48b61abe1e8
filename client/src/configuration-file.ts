/** Adds entries to a list of the `ccsds-nav.json` that applies to a message. */
import { Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { DidChangeWatchedFilesNotification, FileChangeType, type FileEvent } from 'vscode-languageclient';
import { listInsertions, NEW_CONFIGURATION } from './accept-entry';
import { asText } from './notices';
import type { Server } from './server';

export const NAME = 'ccsds-nav.json';

/** Where none applies: at the top of the message's workspace folder; outside the workspace, beside the message. */
export function configurationFor(message: Uri, existing: string | undefined): Uri {
  if (existing !== undefined) return Uri.parse(existing);
  const folder =
    message.scheme === 'untitled' ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(message);
  return Uri.joinPath(folder?.uri ?? Uri.joinPath(message, '..'), NAME);
}

export function pathUnder(configuration: Uri, message: Uri): string {
  return message.path.slice(configuration.path.length - NAME.length);
}

async function createIfAbsent(file: Uri): Promise<void> {
  try {
    await workspace.fs.stat(file);
  } catch {
    await workspace.fs.writeFile(file, new TextEncoder().encode(NEW_CONFIGURATION));
  }
}

/** Tells whether the file was saved. One that has unsaved changes is left for the user to save. */
async function insert(file: Uri, list: string, entries: object[]): Promise<boolean> {
  await createIfAbsent(file);
  const document = await workspace.openTextDocument(file);
  const wasDirty = document.isDirty;
  const insertions = listInsertions(document.getText(), list, entries);
  if (!insertions) throw new Error(`${NAME} has a mistake that must be mended first.`);
  const edit = new WorkspaceEdit();
  for (const { offset, text } of insertions) edit.insert(file, document.positionAt(offset), text);
  if (!(await workspace.applyEdit(edit))) throw new Error(`${NAME} cannot be changed.`);
  return !wasDirty && document.save();
}

/** Tells the user how it went, in one of the three `texts`. The cause follows `failed`. */
export async function addEntries(
  server: Server,
  file: Uri,
  list: string,
  entries: object[],
  texts: Record<'saved' | 'unsaved' | 'failed', string>,
): Promise<void> {
  let outcome: Thenable<string | undefined>;
  const open = `Open ${NAME}`;
  try {
    const isSaved = await insert(file, list, entries);
    // The editor's own watch may be slow, or may leave this folder out.
    const changes: FileEvent[] = [{ uri: file.toString(), type: FileChangeType.Changed }];
    await (await server.client()).sendNotification(DidChangeWatchedFilesNotification.type, { changes });
    outcome = window.showInformationMessage(asText(isSaved ? texts.saved : texts.unsaved), open);
  } catch (error) {
    outcome = window.showErrorMessage(asText(`${texts.failed}: ${(error as Error).message}`), open);
  }
  void outcome.then((choice) => (choice ? window.showTextDocument(file) : undefined));
}
