import { commands, Disposable, type Tab, TabInputText, type Uri, window, workspace } from 'vscode';
import type { Host } from './host';
import { asText, fileName } from './notices';
import { isOtherFormat, messageLanguage } from './recognise';

/** VS Code shows extensions no document longer than this. */
const EDITOR_LIMIT = 50 * 1024 * 1024;

const OFFERS: Record<string, string> = {
  'Check File on Disk': 'ccsdsNav.checkOnDisk',
  'Convert File on Disk': 'ccsdsNav.convertOnDisk',
};

/** Says so when a message is too large to be checked in the editor. Only its tab shows that it is open. */
export function watchLargeFiles(host: Host): Disposable {
  async function isLargeMessage(uri: Uri): Promise<boolean> {
    if (uri.scheme !== 'file' || !host.readHead) return false;
    try {
      if ((await workspace.fs.stat(uri)).size <= EDITOR_LIMIT) return false;
      const head = await host.readHead(uri);
      return messageLanguage(head) !== undefined || isOtherFormat(head);
    } catch {
      // The editor itself reports a file that cannot be read.
      return false;
    }
  }

  async function consider({ input }: Tab): Promise<void> {
    if (!(input instanceof TabInputText) || !(await isLargeMessage(input.uri))) return;
    const choice = await window.showWarningMessage(
      asText(
        `${fileName(input.uri)} is over 50 MB, so VS Code does not let extensions check it as you type.`,
      ),
      ...Object.keys(OFFERS),
    );
    if (choice) await commands.executeCommand(OFFERS[choice], input.uri);
  }

  window.tabGroups.all.flatMap((group) => group.tabs).forEach(consider);
  return window.tabGroups.onDidChangeTabs(({ opened }) => opened.forEach(consider));
}
