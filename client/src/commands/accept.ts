import { Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { DidChangeWatchedFilesNotification, FileChangeType, type FileEvent } from 'vscode-languageclient';
import type { FindingToAccept } from '../../../server/src/lsp/protocol';
import { acceptInsertions, NEW_CONFIGURATION, patternFor, type AcceptEntry } from '../accept-entry';
import { asText, fileName } from '../notices';
import type { Server } from '../server';

const NAME = 'ccsds-nav.json';

/** At the top of the message's workspace folder; outside the workspace, beside the message. */
function placeForNew(message: Uri): Uri {
  const folder =
    message.scheme === 'untitled' ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(message);
  return Uri.joinPath(folder?.uri ?? Uri.joinPath(message, '..'), NAME);
}

async function createIfAbsent(file: Uri): Promise<void> {
  try {
    await workspace.fs.stat(file);
  } catch {
    await workspace.fs.writeFile(file, new TextEncoder().encode(NEW_CONFIGURATION));
  }
}

/** Tells whether the file was saved. One that has unsaved changes is left for the user to save. */
async function addEntries(file: Uri, entries: AcceptEntry[]): Promise<boolean> {
  await createIfAbsent(file);
  const document = await workspace.openTextDocument(file);
  const wasDirty = document.isDirty;
  const insertions = acceptInsertions(document.getText(), entries);
  if (!insertions) throw new Error(`${NAME} has a mistake that must be mended first.`);
  const edit = new WorkspaceEdit();
  for (const { offset, text } of insertions) edit.insert(file, document.positionAt(offset), text);
  if (!(await workspace.applyEdit(edit))) throw new Error(`${NAME} cannot be changed.`);
  return !wasDirty && document.save();
}

/** Asks why a finding is accepted, and writes that into the configuration. */
export async function acceptFinding(
  server: Server,
  { uri, configuration, rule, keywords, everywhere }: FindingToAccept,
): Promise<void> {
  const message = Uri.parse(uri);
  const subject = keywords.length > 0 ? `${rule} for ${keywords.join(', ')}` : rule;
  const answer = await window.showInputBox({
    title: `Accept ${subject} in ${everywhere ? 'all files' : fileName(message)}`,
    prompt: `Why is it accepted? The reason is kept in ${NAME}.`,
    placeHolder: 'Agreed in the ICD, section 4',
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? 'A reason is needed.' : undefined),
  });
  if (answer === undefined) return;

  const file = configuration === undefined ? placeForNew(message) : Uri.parse(configuration);
  const files = everywhere ? undefined : [patternFor(message.path.slice(file.path.length - NAME.length))];
  const reason = answer.trim();
  const entries = (keywords.length > 0 ? keywords : [undefined]).map((keyword) => ({
    rule,
    keyword,
    files,
    reason,
  }));
  let outcome: Thenable<string | undefined>;
  const open = `Open ${NAME}`;
  try {
    const isSaved = await addEntries(file, entries);
    // The editor's own watch may be slow, or may leave this folder out.
    const changes: FileEvent[] = [{ uri: file.toString(), type: FileChangeType.Changed }];
    await (await server.client()).sendNotification(DidChangeWatchedFilesNotification.type, { changes });
    const text = isSaved ? `Accepted ${subject}.` : `Save ${NAME} to accept ${subject}.`;
    outcome = window.showInformationMessage(asText(text), open);
  } catch (error) {
    outcome = window.showErrorMessage(asText(`Nothing was accepted: ${(error as Error).message}`), open);
  }
  void outcome.then((choice) => (choice ? window.showTextDocument(file) : undefined));
}
