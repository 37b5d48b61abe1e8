import {
  type CodeAction,
  commands,
  languages,
  Range,
  type TextDocument,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';

export const run = commands.executeCommand;

export function inFolder(name: string) {
  return Uri.joinPath(workspace.workspaceFolders![0].uri, name);
}

export async function read(name: string) {
  return Buffer.from(await workspace.fs.readFile(inFolder(name))).toString();
}

export async function write(name: string, text: string) {
  await workspace.fs.writeFile(inFolder(name), Buffer.from(text));
}

/** Writes a file into the workspace and shows it. */
export async function show(name: string, text: string) {
  await write(name, text);
  return (await window.showTextDocument(inFolder(name), { preview: false })).document;
}

/** Asks until the answer is truthy. VS Code has no event for most of what these tests wait on. */
export async function until<Value>(ask: () => Value | PromiseLike<Value>) {
  for (let attempt = 0; attempt < 600; attempt++) {
    const value = await ask();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Never true: ${ask}`);
}

export function finding(uri: Uri, rule: string) {
  return languages.getDiagnostics(uri).find(({ code }) => typeof code === 'object' && code.value === rule);
}

/** VS Code answers with no actions when any extension registers a provider of them meanwhile. */
export async function applyFirstFix(uri: Uri, range: Range) {
  const fixes = () => run<CodeAction[]>('vscode.executeCodeActionProvider', uri, range, 'quickfix', 1);
  const first = await until(async () => (await fixes())[0]);
  await workspace.applyEdit(first.edit!);
}

export function rangeOf(document: TextDocument, text: string) {
  const offset = document.getText().indexOf(text);
  if (offset < 0) throw new Error(`No "${text}" in ${document.uri}`);
  return new Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export async function replace(document: TextDocument, text: string, replacement: string) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  await workspace.applyEdit(edit);
}

/** Runs a command on the active document, and gives the one that it opens. */
export async function resultOf(command: string) {
  const source = window.activeTextEditor!.document;
  await run(command);
  return until(() => window.activeTextEditor?.document !== source && window.activeTextEditor?.document);
}

export function convert(target: string) {
  return resultOf(`ccsdsNav.convertTo${target}`);
}

export async function closeEditors() {
  while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await run('workbench.action.revertAndCloseActiveEditor');
  }
}
