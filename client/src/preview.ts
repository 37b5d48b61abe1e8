import { type Disposable, type TextDocument, Uri, window, workspace } from 'vscode';
import { previewHtml } from './preview-html';
import { PreviewPanel } from './preview-panel';
import type { Server } from './server';

/** The open previews: at most one for each document. */
export class Previews {
  private readonly panels = new Map<string, PreviewPanel>();
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly server: Server,
    private readonly extension: Uri,
  ) {
    const panelOf = ({ uri }: TextDocument): PreviewPanel | undefined => this.panels.get(uri.toString());
    this.subscriptions = [
      server.onDidAttach((document) => panelOf(document)?.refreshSoon()),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) panelOf(document)?.edited();
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) =>
        panelOf(textEditor.document)?.follow(textEditor.selection.active.line),
      ),
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('ccsdsNav')) this.panels.forEach((panel) => panel.refreshSoon());
      }),
    ];
  }

  /** The title button gives a URI, a code lens a URI's text and a line, and the palette nothing. */
  async open(target?: Uri | string, line?: unknown): Promise<void> {
    const key = (target ?? window.activeTextEditor?.document.uri)?.toString();
    if (!key) return;
    const html = await previewHtml(this.extension);
    const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
      (each) => each?.document.uri.toString() === key,
    );
    const panel =
      this.panels.get(key) ??
      new PreviewPanel(this.server, Uri.parse(key), html, () => this.panels.delete(key));
    this.panels.set(key, panel);
    panel.show(typeof line === 'number' ? line : (editor?.selection.active.line ?? 0));
  }

  dispose(): void {
    for (const each of [...this.subscriptions, ...this.panels.values()]) each.dispose();
  }
}
