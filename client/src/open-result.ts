import {
  languages,
  Position,
  type TextDocument,
  Uri,
  ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import { fileName } from './notices';

export interface ResultKind {
  /** Without its point. */
  extension: string;
  language: string;
  /** Follows the source's name, after a hyphen: "ITRF". */
  suffix?: string;
}

export function extensionOf(uri: Uri): string {
  return /.\.([^.]+)$/.exec(fileName(uri))?.[1] ?? '';
}

async function isTaken(file: Uri): Promise<boolean> {
  const path = file.path.toLowerCase();
  if (workspace.textDocuments.some(({ uri }) => uri.path.toLowerCase() === path)) return true;
  return workspace.fs.stat(file).then(
    () => true,
    () => false,
  );
}

/** Undefined unless the source has a folder on the disk, which is where VS Code saves a named, unsaved document. */
async function freeName(source: Uri, { extension, suffix }: ResultKind): Promise<Uri | undefined> {
  if (!['file', 'untitled'].includes(source.scheme) || !source.path.startsWith('/')) return undefined;
  const own = extensionOf(source);
  const stem = [own ? source.path.slice(0, -own.length - 1) : source.path, suffix?.replace(/[^\w.-]+/g, '_')];
  for (let attempt = 1; ; attempt++) {
    const name = [...stem, attempt > 1 && attempt].filter(Boolean).join('-');
    const file = source.with({ scheme: 'file', path: `${name}.${extension}` });
    if (!(await isTaken(file))) return file.with({ scheme: 'untitled' });
  }
}

/** Opens a result beside its source, unsaved, with the source's folder and name, but never a name that is taken. */
export async function openResult(source: Uri, text: string, kind: ResultKind): Promise<TextDocument> {
  const { language } = kind;
  const name = await freeName(source, kind);
  let document = await (name
    ? workspace.openTextDocument(name)
    : workspace.openTextDocument({ language, content: text }));
  if (name) {
    const edit = new WorkspaceEdit();
    edit.insert(name, new Position(0, 0), text);
    await workspace.applyEdit(edit);
    if (document.languageId !== language && (await languages.getLanguages()).includes(language))
      document = await languages.setTextDocumentLanguage(document, language);
  }
  await window.showTextDocument(document, ViewColumn.Beside);
  return document;
}
