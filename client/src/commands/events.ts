import { type Uri, window, workspace } from 'vscode';
import { EventsPanel } from '../events-panel';
import type { Host } from '../host';
import { previewHtml } from '../preview-html';
import type { Server } from '../server';

/** The Explorer's selection, or else the workspace's folders, or else the folders that the user picks. */
async function placesOf(clicked?: Uri, selected?: Uri[]): Promise<Uri[] | undefined> {
  if (selected?.length) return selected;
  if (clicked) return [clicked];
  const folders = workspace.workspaceFolders?.map(({ uri }) => uri);
  if (folders?.length) return folders;
  return window.showOpenDialog({
    title: 'A Folder of CDMs',
    canSelectFiles: false,
    canSelectFolders: true,
    canSelectMany: true,
  });
}

/** The open tables of conjunction events: at most one for each selection. */
export class EventTables {
  private readonly panels = new Map<string, EventsPanel>();

  constructor(
    private readonly server: Server,
    private readonly host: Host,
    private readonly extension: Uri,
  ) {}

  async show(clicked?: Uri, selected?: Uri[]): Promise<void> {
    const uris = await placesOf(clicked, selected);
    if (!uris) return;
    if (!this.host.readHead || uris.some(({ scheme }) => scheme !== 'file')) {
      const why = 'Conjunction events are read from a disk, and these files are not on one.';
      return void window.showWarningMessage(`${why} Download them, or use "ccsds-nav events".`);
    }
    const html = await previewHtml(this.extension, 'events', 'Conjunction Events');
    const key = uris.map(String).sort().join(' ');
    const open = this.panels.get(key);
    if (open) open.show();
    else this.panels.set(key, new EventsPanel(this.server, uris, html, () => this.panels.delete(key)));
  }

  dispose(): void {
    for (const panel of [...this.panels.values()]) panel.dispose();
  }
}
