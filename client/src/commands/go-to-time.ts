import { Selection, TextEditorRevealType, window } from 'vscode';
import { asText } from '../notices';
import type { Server } from '../server';

export async function goToTime(server: Server): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const time = await window.showInputBox({
    title: 'Go to Time',
    prompt: "Goes to the record nearest to this time, in the message's own time system.",
    placeHolder: 'YYYY-MM-DDThh:mm:ss or YYYY-DDDThh:mm:ss',
  });
  if (!time) return;

  const found = await server.request('ccsdsNav/findTime', {
    uri: editor.document.uri.toString(),
    time: time.trim(),
  });
  if ('problem' in found) {
    void window.showWarningMessage(asText(found.problem));
    return;
  }
  const { start, end } = found.range;
  editor.selection = new Selection(start.line, start.character, end.line, end.character);
  editor.revealRange(editor.selection, TextEditorRevealType.InCenter);
}
