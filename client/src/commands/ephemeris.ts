/** What "State at Time" and "Transform…" need before they ask anything. */
import { FileType, type TextEditor, Uri, window, workspace } from 'vscode';
import type { EarthChoice } from '../../../server/src/lsp/ephemeris-protocol';
import type { Requests } from '../../../server/src/lsp/protocol';
import { asText, fileName } from '../notices';
import { requestWithProgress } from '../progress';
import type { Server } from '../server';

/** In bytes. The IERS's longest file has under 4 MB. */
const MAX_FINALS_SIZE = 1 << 25;
const TIME = /^\d{4}-(?:\d\d-\d\d|\d{3})(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?Z?)?)?$/;

export type Outline = Exclude<Requests['ccsdsNav/ephemeris'][1], { problem: string }>;

export interface OpenEphemeris {
  editor: TextEditor;
  outline: Outline;
  earth: EarthChoice;
}

export function warn(message: string): undefined {
  void window.showWarningMessage(asText(message));
  return undefined;
}

/** Undefined for a text that has the form of a time. The server judges the rest. */
export function whyNoTime(text: string): string | undefined {
  return TIME.test(text.trim()) ? undefined : 'Write a time as YYYY-MM-DDThh:mm:ss or YYYY-DDDThh:mm:ss.';
}

/** The file that the setting names, from the document's workspace folder if the path is relative. */
export async function earthFor(document: Uri): Promise<EarthChoice | undefined> {
  const path = workspace.getConfiguration('ccsdsNav', document).get<string>('earthOrientationFile')?.trim();
  if (!path) return {};
  const folder = workspace.getWorkspaceFolder(document) ?? workspace.workspaceFolders?.[0];
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(path);
  const uri = isAbsolute || !folder ? Uri.file(path) : Uri.joinPath(folder.uri, path);
  try {
    const { type, size } = await workspace.fs.stat(uri);
    if (type & FileType.File && size <= MAX_FINALS_SIZE)
      return { finals: new TextDecoder().decode(await workspace.fs.readFile(uri)) };
    return warn(`${path}, which ccsdsNav.earthOrientationFile names, is not an IERS finals file.`);
  } catch {
    return warn(`${path}, which ccsdsNav.earthOrientationFile names, cannot be read.`);
  }
}

/** The active editor's message. Undefined, once the user knows why, unless it is of one of the `types`. */
export async function openEphemeris(
  server: Server,
  command: string,
  types: readonly string[],
): Promise<OpenEphemeris | undefined> {
  const editor = window.activeTextEditor;
  if (!editor) return warn('Open a message first. For one over 50 MB, use the ccsds-nav command line.');
  const { document } = editor;
  const outline = await requestWithProgress(
    server,
    document,
    `Reading ${fileName(document.uri)}`,
    'ccsdsNav/ephemeris',
    {},
  );
  if (!outline) return undefined;
  if ('problem' in outline) return warn(outline.problem);
  if (!types.includes(outline.type))
    return warn(
      `"${command}" is for an ${types.slice(0, -1).join(', ')} or ${types.at(-1)}, not this ${outline.type}.`,
    );
  const earth = await earthFor(document.uri);
  return earth && { editor, outline, earth };
}
