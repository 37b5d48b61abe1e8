import {
  extensions,
  QuickPickItemKind,
  TabInputText,
  Uri,
  window,
  workspace,
  type QuickPickItem,
} from 'vscode';
import { ComparisonPanel } from '../comparison-panel';
import type { Host } from '../host';
import { asText, fileName } from '../notices';
import { previewHtml } from '../preview-html';
import type { Server } from '../server';
import { earthFor } from './ephemeris';

/** Of the files beside the one in hand, so many are offered. */
const MAX_NEIGHBOURS = 200;

/** The little that we use of the built-in Git extension. */
interface Git {
  getRepository(uri: Uri): unknown;
  toGitUri(uri: Uri, ref: string): Uri;
}

type Choice = QuickPickItem & { choose?(): Promise<Uri | undefined> };

function activeFile(): Uri | undefined {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof TabInputText ? input.uri : window.activeTextEditor?.document.uri;
}

/** Undefined without Git, which a browser and an untrusted folder do not have, or outside a repository. */
async function committedUri(uri: Uri): Promise<Uri | undefined> {
  const extension = await extensions
    .getExtension<{ enabled: boolean; getAPI(version: 1): Git }>('vscode.git')
    ?.activate();
  const git = extension?.enabled ? extension.getAPI(1) : undefined;
  return git?.getRepository(uri) ? git.toGitUri(uri, 'HEAD') : undefined;
}

async function lastCommitted(uri: Uri): Promise<Uri | undefined> {
  const committed = await committedUri(uri);
  const stored =
    committed &&
    (await workspace.fs.stat(committed).then(
      ({ size }) => size > 0,
      () => false,
    ));
  if (stored) return committed;
  const reason = committed ? 'it has not been committed' : 'it is not in an open Git repository';
  void window.showWarningMessage(asText(`${fileName(uri)} has no committed version: ${reason}.`));
  return undefined;
}

function folderOf(uri: Uri): string {
  return uri.path.slice(0, -fileName(uri).length);
}

function extensionOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

/** Those in its folder with the same extension. The last by name is first, as it is usually the latest. */
async function neighboursOf(uri: Uri): Promise<Uri[]> {
  const folder = Uri.joinPath(uri, '..');
  const entries = await workspace.fs.readDirectory(folder).then(undefined, () => []);
  return entries
    .map(([name]) => name)
    .filter((name) => extensionOf(name) === extensionOf(fileName(uri)))
    .sort()
    .reverse()
    .slice(0, MAX_NEIGHBOURS)
    .map((name) => Uri.joinPath(folder, name));
}

async function choices(uri: Uri): Promise<Choice[]> {
  const seen = new Set([`${uri}`]);
  const section = (label: string, uris: Uri[]): Choice[] => {
    const fresh = uris.filter((each) => !seen.has(`${each}`) && seen.add(`${each}`));
    const items = fresh.map((each) => ({
      label: fileName(each).replaceAll('$(', '\\$('),
      description: folderOf(each) === folderOf(uri) ? undefined : workspace.asRelativePath(each),
      choose: async () => each,
    }));
    return [{ label, kind: QuickPickItemKind.Separator }, ...items];
  };
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const defaultUri = uri.scheme === 'untitled' ? undefined : Uri.joinPath(uri, '..');
  const committed = { label: '$(git-commit) Last committed version', choose: () => lastCommitted(uri) };
  return [
    ...((await committedUri(uri)) ? [committed] : []),
    ...section(
      'open',
      tabs.flatMap(({ input }) => (input instanceof TabInputText ? input.uri : [])),
    ),
    ...section('in its folder', defaultUri ? await neighboursOf(uri) : []),
    { label: '', kind: QuickPickItemKind.Separator },
    {
      label: '$(folder-opened) Browse…',
      alwaysShow: true,
      choose: async () => (await window.showOpenDialog({ defaultUri, openLabel: 'Compare' }))?.[0],
    },
  ];
}

/** The commands that compare. The file in hand is B, and the one that it is compared with is A. */
export class Comparisons {
  private readonly panels = new Set<ComparisonPanel>();

  constructor(
    private readonly server: Server,
    private readonly host: Host,
    private readonly extension: Uri,
  ) {}

  /** With two files chosen in the Explorer, it asks for no other. */
  async compareWith(clicked?: Uri, selected?: unknown): Promise<void> {
    if (Array.isArray(selected) && selected.length > 1) {
      const [a, b] = selected as Uri[];
      return selected.length === 2
        ? this.open(a, b)
        : void window.showWarningMessage('Choose two files to compare.');
    }
    await this.against(clicked, async (uri) => {
      const title = `Compare ${fileName(uri)} with`;
      return (await window.showQuickPick(choices(uri), { title, matchOnDescription: true }))?.choose?.();
    });
  }

  compareWithCommitted(clicked?: Uri): Promise<void> {
    return this.against(clicked, lastCommitted);
  }

  dispose(): void {
    for (const { panel } of this.panels) panel.dispose();
  }

  private async against(
    clicked: Uri | undefined,
    other: (uri: Uri) => Promise<Uri | undefined>,
  ): Promise<void> {
    const b = clicked instanceof Uri ? clicked : activeFile();
    if (!b) return void window.showWarningMessage('Open a message first, or choose two in the Explorer.');
    const a = await other(b);
    if (a) await this.open(a, b);
  }

  private async open(a: Uri, b: Uri): Promise<void> {
    const html = await previewHtml(this.extension, 'comparison', 'CCSDS Comparison');
    const earth = await earthFor(b);
    if (!earth) return;
    const known = [...this.panels].find((each) => each.compares({ a, b }));
    if (known) return known.panel.reveal();
    const made = new ComparisonPanel(this.server, this.host, { a, b }, earth, html);
    this.panels.add(made);
    made.panel.onDidDispose(() => this.panels.delete(made));
  }
}
