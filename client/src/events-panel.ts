import {
  CancellationTokenSource,
  type Disposable,
  FileType,
  Range,
  RelativePattern,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient';
import type { FromEventsPage, ToEventsPage } from '../webview/events-messages';
import { asText, count, fileName } from './notices';
import type { Server } from './server';

/** A download is many changes in quick succession. */
const ARRIVAL_PAUSE_MS = 500;

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The events of some files and folders. It follows them while it is in view, unless the user has cancelled. */
export class EventsPanel {
  private readonly view = crypto.randomUUID();
  private readonly place: string;
  private readonly panel: WebviewPanel;
  private readonly subscriptions: Disposable[] = [];
  private hardBodyRadius: number | undefined;
  private isStale = false;
  private isFollowing = false;
  private isClosed = false;
  private runs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reading: CancellationTokenSource | undefined;
  private choosing: CancellationTokenSource | undefined;

  constructor(
    private readonly server: Server,
    private readonly uris: Uri[],
    html: string,
    onClosed: () => void,
  ) {
    this.place = uris.length === 1 ? fileName(uris[0]) : count(uris.length, 'item');
    this.panel = window.createWebviewPanel(
      'ccsdsNav.events',
      `Conjunctions: ${this.place}`,
      ViewColumn.Active,
      {
        enableScripts: true,
        enableForms: false,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      },
    );
    this.panel.webview.html = html;
    this.panel.webview.onDidReceiveMessage((message: FromEventsPage) => this.hear(message));
    this.panel.onDidChangeViewState(() => this.catchUp());
    this.panel.onDidDispose(() => {
      this.close();
      onClosed();
    });
    this.subscriptions.push(
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('ccsdsNav.hardBodyRadius')) this.changed();
      }),
    );
    void this.watch();
  }

  /** For when the user asks for it again. */
  show(): void {
    this.panel.reveal();
    void this.refresh();
  }

  dispose(): void {
    this.panel.dispose();
  }

  private close(): void {
    this.isClosed = true;
    this.stop();
    this.choosing?.cancel();
    for (const each of this.subscriptions) each.dispose();
    // A server that has stopped has nothing left to forget.
    this.server.request('ccsdsNav/closeEvents', { view: this.view }).catch(() => undefined);
  }

  /** A file is watched through its folder, since its name may look like a pattern. */
  private async watch(): Promise<void> {
    const patterns = new Map<string, RelativePattern>();
    for (const uri of this.uris) {
      const type = await workspace.fs.stat(uri).then(
        (stat) => stat.type,
        () => FileType.File,
      );
      const [folder, glob] = type & FileType.Directory ? [uri, '**/*'] : [Uri.joinPath(uri, '..'), '*'];
      patterns.set(`${folder} ${glob}`, new RelativePattern(folder, glob));
    }
    if (this.isClosed) return;
    for (const pattern of patterns.values()) {
      const watcher = workspace.createFileSystemWatcher(pattern);
      for (const listen of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
        listen(() => this.changed());
      this.subscriptions.push(watcher);
    }
  }

  private changed(): void {
    this.isStale = true;
    this.catchUp();
  }

  /** Work that is under way is finished first, or a steady flow of files would never let a table appear. */
  private catchUp(): void {
    if (this.isStale && this.isFollowing && this.panel.visible && !this.reading)
      this.timer ??= setTimeout(() => void this.refresh(), ARRIVAL_PAUSE_MS);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.reading?.cancel();
    this.timer = this.reading = undefined;
    this.isFollowing = false;
  }

  private post(message: ToEventsPage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  private hear(message: FromEventsPage): void {
    if (message.kind === 'choose') return void this.choose(message.key);
    if (message.kind === 'open') return void this.open(Uri.parse(message.uri), message.line);
    if (message.kind === 'cancel') {
      this.stop();
      return this.post({ kind: 'stopped', text: 'Cancelled, and not following the files.' });
    }
    if (message.kind !== 'refresh')
      this.hardBodyRadius = message.kind === 'radius' ? message.metres : undefined;
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    this.stop();
    const { token } = (this.reading = new CancellationTokenSource());
    const { view, place, hardBodyRadius } = this;
    const workDoneToken = `${view} ${++this.runs}`;
    [this.isStale, this.isFollowing] = [false, true];
    this.post({ kind: 'progress', text: 'Reading…', percentage: 0 });
    let listener: Disposable | undefined;
    let message: ToEventsPage;
    try {
      listener = (await this.server.client()).onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
        if (step.kind === 'report' && !token.isCancellationRequested)
          this.post({ kind: 'progress', text: `${step.message}…`, percentage: step.percentage ?? 0 });
      });
      const params = { view, uris: this.uris.map(String), hardBodyRadius, workDoneToken };
      message = { kind: 'table', place, table: await this.server.request('ccsdsNav/events', params, token) };
    } catch (error) {
      message = { kind: 'stopped', text: `The events could not be read: ${causeOf(error)}` };
    }
    listener?.dispose();
    if (token.isCancellationRequested) return;
    this.reading = undefined;
    this.post(message);
    this.catchUp();
  }

  private async choose(key: string): Promise<void> {
    this.choosing?.cancel();
    const { token } = (this.choosing = new CancellationTokenSource());
    try {
      const history = await this.server.request('ccsdsNav/eventHistory', { view: this.view, key }, token);
      if (history) this.post({ kind: 'history', history });
      // A server that was restarted knows the table no more.
      else this.changed();
    } catch (error) {
      if (!token.isCancellationRequested)
        this.post({ kind: 'stopped', text: `The history could not be computed: ${causeOf(error)}` });
    }
  }

  private async open(uri: Uri, line: number): Promise<void> {
    const viewColumn = this.panel.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
    try {
      await window.showTextDocument(uri, { viewColumn, selection: new Range(line, 0, line, 0) });
    } catch (error) {
      void window.showWarningMessage(asText(`${fileName(uri)} cannot be opened: ${causeOf(error)}`));
    }
  }
}
