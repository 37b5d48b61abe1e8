import {
  CancellationTokenSource,
  TextEditorRevealType,
  type Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { Interval, Zoom } from '../../server/src/lsp/protocol';
import type { FromPage, ToPage } from '../webview/messages';
import type { Server } from './server';

const TYPING_PAUSE_MS = 300;

/** The preview of one document. It asks the server only while it is in view, and once typing has paused. */
export class PreviewPanel {
  private readonly panel: WebviewPanel;
  private line = 0;
  /** Those of the message on show, until an edit may have moved them. */
  private lines: Interval | undefined;
  private zoom: Zoom = {};
  private hardBodyRadius: number | undefined;
  /** The editor's column, when it was last seen. */
  private column = window.activeTextEditor?.viewColumn;
  private isStale = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private asking: CancellationTokenSource | undefined;

  constructor(
    private readonly server: Server,
    private readonly uri: Uri,
    html: string,
    onClosed: () => void,
  ) {
    this.panel = window.createWebviewPanel(
      'ccsdsNav.preview',
      `Preview ${uri.path.split('/').at(-1)}`,
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [], retainContextWhenHidden: true },
    );
    this.panel.webview.html = html;
    this.panel.webview.onDidReceiveMessage((message: FromPage) => this.hear(message));
    this.panel.onDidChangeViewState(() => this.isStale && this.refreshSoon(0));
    this.panel.onDidDispose(() => {
      this.stop();
      onClosed();
    });
  }

  show(line: number): void {
    this.panel.reveal(undefined, true);
    this.follow(line);
  }

  /** In a file of several messages, the one at the cursor is shown. */
  follow(line: number): void {
    this.line = line;
    if (!this.lines || line < this.lines[0] || line > this.lines[1]) this.refreshSoon(this.lines && 0);
  }

  edited(): void {
    this.lines = undefined;
    this.refreshSoon();
  }

  refreshSoon(delay = TYPING_PAUSE_MS): void {
    this.stop();
    this.isStale = true;
    if (this.panel.visible) this.timer = setTimeout(() => void this.refresh(), delay);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.asking?.cancel();
  }

  private hear(message: FromPage): void {
    if (message.kind === 'reveal') return void this.reveal(message.line, message.keepFocus);
    if (message.kind === 'zoom') this.zoom = message.zoom;
    // A page that has been loaded anew has an empty field.
    else this.hardBodyRadius = message.kind === 'radius' ? message.metres : undefined;
    this.refreshSoon(message.kind === 'zoom' ? TYPING_PAUSE_MS : 0);
  }

  private async refresh(): Promise<void> {
    const { token } = (this.asking = new CancellationTokenSource());
    const { line, zoom, hardBodyRadius } = this;
    let message: ToPage;
    this.isStale = false;
    try {
      // The server forgets a document whose editor was closed.
      const document = await workspace.openTextDocument(this.uri);
      const preview = await this.server.knowing(document, () =>
        this.server.request(
          'ccsdsNav/preview',
          { uri: this.uri.toString(), line, zoom, hardBodyRadius },
          token,
        ),
      );
      message = preview ? { preview } : { problem: 'There is no CCSDS message in this file.' };
    } catch (error) {
      message = { problem: `No preview could be made: ${error instanceof Error ? error.message : error}` };
    }
    if (token.isCancellationRequested) return;
    this.lines = 'preview' in message ? message.preview.lines : undefined;
    void this.panel.webview.postMessage(message);
  }

  private async reveal(line: number, preserveFocus = false): Promise<void> {
    const visible = window.visibleTextEditors.find(({ document }) => `${document.uri}` === `${this.uri}`);
    this.column = visible?.viewColumn ?? this.column;
    const viewColumn = this.column === this.panel.viewColumn ? ViewColumn.Beside : this.column;
    const document = await workspace.openTextDocument(this.uri);
    const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(
      Math.min(line, document.lineCount - 1),
    );
    const start = range.start.with({ character: firstNonWhitespaceCharacterIndex });
    const selection = range.with(start, start);
    const editor = await window.showTextDocument(document, { viewColumn, preserveFocus, selection });
    editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
    this.follow(line);
  }
}
