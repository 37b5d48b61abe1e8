import {
  CancellationTokenSource,
  commands,
  Disposable,
  Range,
  RelativePattern,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { TextDocument, WebviewPanel } from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient';
import type { ComparedFile, Side } from '../../server/src/lsp/comparison-protocol';
import type { EarthChoice } from '../../server/src/lsp/ephemeris-protocol';
import type { Zoom } from '../../server/src/lsp/protocol';
import type { FromComparisonPage, ToComparisonPage } from '../webview/comparison-messages';
import type { Host } from './host';
import { fileName } from './notices';
import type { Server } from './server';

const TYPING_PAUSE_MS = 400;
/** Work that ends sooner shows no progress. */
const PROGRESS_DELAY_MS = 300;

let requests = 0;

function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((each) => `${each.uri}` === `${uri}`);
}

/** The comparison of two files. It follows both, but asks the server only while it is in view. */
export class ComparisonPanel {
  readonly panel: WebviewPanel;
  private zoom: Zoom = {};
  private isStale = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private asking: CancellationTokenSource | undefined;
  private watchers = Disposable.from();

  constructor(
    private readonly server: Server,
    private readonly host: Host,
    private files: Record<Side, Uri>,
    private readonly earth: EarthChoice,
    html: string,
  ) {
    this.panel = window.createWebviewPanel('ccsdsNav.comparison', 'Compare', ViewColumn.Beside, {
      enableScripts: true,
      enableForms: false,
      localResourceRoots: [],
      retainContextWhenHidden: true,
    });
    this.panel.webview.html = html;
    this.follow(files);
    const onDocument = ({ uri }: TextDocument): void => void (this.shows(uri) && this.refreshSoon());
    const subscriptions = Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromComparisonPage) => this.hear(message)),
      this.panel.onDidChangeViewState(() => this.isStale && this.refreshSoon(0)),
      workspace.onDidChangeTextDocument(
        ({ document, contentChanges }) => contentChanges.length > 0 && onDocument(document),
      ),
      // Edits that were not saved are gone with their editor.
      workspace.onDidCloseTextDocument((document) => document.version > 1 && onDocument(document)),
      workspace.onDidRenameFiles(({ files: renamed }) =>
        renamed.forEach(({ oldUri, newUri }) => this.rename(oldUri, newUri)),
      ),
    );
    this.panel.onDidDispose(() => {
      this.stop();
      Disposable.from(subscriptions, this.watchers).dispose();
    });
  }

  compares({ a, b }: Record<Side, Uri>): boolean {
    return `${a}` === `${this.files.a}` && `${b}` === `${this.files.b}`;
  }

  private shows(uri: Uri): boolean {
    return Object.values(this.files).some((each) => `${each}` === `${uri}`);
  }

  /** With their folders, where their names are the same. */
  private get names(): Record<Side, string> {
    const { a, b } = this.files;
    const nameOf = (uri: Uri): string => {
      const name =
        fileName(a) === fileName(b) && a.path !== b.path ? workspace.asRelativePath(uri) : fileName(uri);
      return uri.scheme === 'git' ? `${name} (committed)` : name;
    };
    return { a: nameOf(a), b: nameOf(b) };
  }

  private follow(files: Record<Side, Uri>): void {
    this.files = files;
    this.panel.title = `${this.names.a} ↔ ${this.names.b}`;
    this.watchers.dispose();
    const stored = Object.values(files).filter(({ scheme }) => scheme !== 'untitled' && scheme !== 'git');
    const onFile = (uri: Uri): void => void (this.shows(uri) && this.refreshSoon());
    this.watchers = Disposable.from(
      ...stored.flatMap((uri) => {
        // A name may hold a pattern's own characters, so the whole folder is watched.
        const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'));
        return [
          watcher,
          watcher.onDidChange(onFile),
          watcher.onDidCreate(onFile),
          watcher.onDidDelete(onFile),
        ];
      }),
    );
  }

  /** Of a file, or of a folder above it. */
  private rename(from: Uri, to: Uri): void {
    const moved = (uri: Uri): Uri =>
      `${uri}/`.startsWith(`${from}/`) ? to.with({ path: to.path + uri.path.slice(from.path.length) }) : uri;
    const files = { a: moved(this.files.a), b: moved(this.files.b) };
    if (this.compares(files)) return;
    this.follow(files);
    this.refreshSoon();
  }

  private hear(message: FromComparisonPage): void {
    if (message.kind === 'reveal') return void this.reveal(this.files[message.side], message.line);
    if (message.kind === 'cancel') {
      this.stop();
      return this.post({ names: this.names, problem: 'The comparison was cancelled.' });
    }
    if (message.kind === 'swap') this.follow({ a: this.files.b, b: this.files.a });
    if (message.kind !== 'again') this.zoom = message.kind === 'zoom' ? message.zoom : {};
    this.refreshSoon(message.kind === 'zoom' ? TYPING_PAUSE_MS : 0);
  }

  private post(message: ToComparisonPage): void {
    void this.panel.webview.postMessage(message);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.asking?.cancel();
  }

  private refreshSoon(delay = TYPING_PAUSE_MS): void {
    this.stop();
    this.isStale = true;
    if (this.panel.visible) this.timer = setTimeout(() => void this.refresh(), delay);
  }

  /** The server reads a file for itself where it can, since an extension is given none over 50 MB. */
  private async describe(uri: Uri): Promise<ComparedFile> {
    const open = openDocument(uri);
    const isOnDisk = uri.scheme === 'file' && this.host.readHead !== undefined;
    if (isOnDisk && (!open?.isDirty || this.server.follows(open))) return { uri: `${uri}` };
    // To open an untitled document that was closed would make a new, empty one.
    if (!open && uri.scheme === 'untitled') throw new Error(`${fileName(uri)} has been closed.`);
    return { uri: `${uri}`, text: (open ?? (await workspace.openTextDocument(uri))).getText() };
  }

  private async refresh(): Promise<void> {
    const { token } = (this.asking = new CancellationTokenSource());
    const { names, files, zoom } = this;
    const workDoneToken = `ccsdsNav.compare.${++requests}`;
    const due = Date.now() + PROGRESS_DELAY_MS;
    this.isStale = false;
    const listener = (await this.server.client()).onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind === 'report' && Date.now() > due && !token.isCancellationRequested)
        this.post({ percentage: step.percentage ?? 0 });
    });
    let message: ToComparisonPage;
    try {
      const [a, b] = [await this.describe(files.a), await this.describe(files.b)];
      const result = await this.server.request(
        'ccsdsNav/compare',
        { a, b, zoom, workDoneToken, ...this.earth },
        token,
      );
      message =
        'unread' in result
          ? { names, problem: `${names[result.side ? 'b' : 'a']}: ${result.unread}` }
          : { names, ...result };
    } catch (error) {
      message = { names, problem: error instanceof Error ? error.message : `${error}` };
    } finally {
      listener.dispose();
    }
    if (!token.isCancellationRequested) this.post(message);
  }

  /** Through a command, which also opens a file that is too large for an extension. */
  private async reveal(uri: Uri, line?: number): Promise<void> {
    const visible = window.visibleTextEditors.find(({ document }) => `${document.uri}` === `${uri}`);
    const beside = this.panel.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One;
    const selection = line === undefined ? undefined : new Range(line, 0, line, 0);
    await commands.executeCommand('vscode.open', uri, {
      viewColumn: visible?.viewColumn ?? beside,
      selection,
    });
  }
}
