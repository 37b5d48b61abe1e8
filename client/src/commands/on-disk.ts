import { commands, Disposable, languages, TabInputText, Uri, window, workspace } from 'vscode';
import type { ConversionChoice, Requests } from '../../../server/src/lsp/protocol';
import type { Host } from '../host';
import { asText, count, fileName, showNotices, showRefusal } from '../notices';
import { withProgress } from '../progress';
import type { Server } from '../server';
import { FORMAT_TARGETS, type Target } from '../targets';

type DiskMethod = 'ccsdsNav/checkOnDisk' | 'ccsdsNav/convertOnDisk';

const TARGETS: Target[] = [
  ...FORMAT_TARGETS,
  { label: 'Namespace-qualified XML', choice: { to: 'xml', qualified: true } },
  { label: 'OCM in KVN', description: 'from an OEM', choice: { to: 'kvn', as: 'ocm' } },
  { label: 'OCM in XML', description: 'from an OEM', choice: { to: 'xml', as: 'ocm' } },
  { label: 'Published format in KVN', description: 'from a draft', choice: { to: 'kvn', as: 'published' } },
  { label: 'Published format in XML', description: 'from a draft', choice: { to: 'xml', as: 'published' } },
];

/** The commands that stream files and folders from the disk, however large. */
export class OnDisk {
  private readonly findings = languages.createDiagnosticCollection('ccsds-nav-on-disk');
  private readonly subscription = window.onDidChangeVisibleTextEditors(() => this.dropLiveFindings());

  constructor(
    private readonly server: Server,
    private readonly host: Host,
  ) {}

  async check(clicked?: Uri, selected?: Uri[]): Promise<void> {
    const uris = await this.choose(clicked, selected);
    const result = uris && (await this.run('ccsdsNav/checkOnDisk', 'Checking', { uris }));
    if (!result) return;

    const converter = (await this.server.client()).protocol2CodeConverter;
    this.findings.clear();
    for (const { uri, diagnostics } of result.files) {
      this.findings.set(Uri.parse(uri), await converter.asDiagnostics(diagnostics));
    }
    this.dropLiveFindings();

    const total = (kind: 'errors' | 'warnings' | 'accepted'): number =>
      result.files.reduce((sum, file) => sum + file[kind], 0);
    if (result.files.some(({ diagnostics }) => diagnostics.length > 0))
      await commands.executeCommand('workbench.action.problems.focus');
    const found = `${count(total('errors'), 'error')}, ${count(total('warnings'), 'warning')}`;
    const accepted = total('accepted') > 0 ? ` Accepted ${count(total('accepted'), 'finding')}.` : '';
    void showNotices(
      `Checked ${count(result.files.length, 'file')}: ${found}.${accepted}`,
      remarks(result),
      result.problems.length > 0,
    );
  }

  async convert(clicked?: Uri, selected?: Uri[]): Promise<void> {
    const uris = await this.choose(clicked, selected);
    const target =
      uris && (await window.showQuickPick(TARGETS, { title: 'Convert File on Disk', placeHolder: 'Format' }));
    if (target) await this.convertFiles(uris, target.choice);
  }

  dispose(): void {
    Disposable.from(this.findings, this.subscription).dispose();
  }

  private async convertFiles(uris: string[], choice: ConversionChoice): Promise<void> {
    const result = await this.run('ccsdsNav/convertOnDisk', 'Converting', { uris, ...choice });
    if (!result) return;

    const outputs = result.files.flatMap(({ output }) => output ?? []);
    const refused = result.files.filter(({ refusal }) => refusal);
    const notices = [...remarks(result), ...result.files.flatMap(({ uri, notices }) => naming(uri, notices))];
    if (refused.length === 0 || outputs.length + notices.length > 0) {
      const written = outputs.length === 1 ? fileName(Uri.parse(outputs[0])) : count(outputs.length, 'file');
      void showNotices(`Wrote ${written}.`, notices, result.problems.length > 0);
    }
    if (refused.length === 0) return;

    const forcible = refused.filter(({ refusal }) => refusal?.canForce).map(({ uri }) => uri);
    const force = await showRefusal(`${count(refused.length, 'file')} could not be converted.`, {
      reasons: refused.flatMap(({ uri, refusal }) => naming(uri, refusal?.reasons ?? [])),
      canForce: forcible.length > 0,
    });
    if (force) await this.convertFiles(forcible, { ...choice, force });
  }

  /** The Explorer's selection, or else the file in the active tab, or else what the user picks. */
  private async choose(clicked?: Uri, selected?: Uri[]): Promise<string[] | undefined> {
    if (!this.host.readHead) {
      void window.showWarningMessage(
        'Files on disk cannot be streamed in a browser. Use the ccsds-nav command.',
      );
      return undefined;
    }
    const input = window.tabGroups.activeTabGroup.activeTab?.input;
    const single =
      clicked ?? (input instanceof TabInputText && input.uri.scheme === 'file' ? input.uri : undefined);
    const uris = selected?.length
      ? selected
      : single
        ? [single]
        : await window.showOpenDialog({ canSelectMany: true });
    return uris?.map((uri) => uri.toString());
  }

  /** Sends the request behind a progress bar. Undefined when the user cancels. */
  private async run<Method extends DiskMethod>(
    method: Method,
    verb: string,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1] | undefined> {
    const { uris } = params;
    const title = `${verb} ${uris.length === 1 ? asText(fileName(Uri.parse(uris[0]))) : count(uris.length, 'item')}`;
    return withProgress(this.server, title, (workDoneToken, token) =>
      this.server.request(method, { ...params, workDoneToken }, token),
    );
  }

  /** A message in an editor has findings of its own, which follow the edits. */
  private dropLiveFindings(): void {
    for (const document of workspace.textDocuments) {
      if (isInTab(document.uri)) this.findings.delete(document.uri);
    }
  }
}

function isInTab(uri: Uri): boolean {
  return window.tabGroups.all.some(({ tabs }) =>
    tabs.some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString()),
  );
}

function naming(uri: string, sentences: string[]): string[] {
  return sentences.map((sentence) => `${fileName(Uri.parse(uri))}: ${sentence}`);
}

function remarks({ problems, passedOver }: { problems: string[]; passedOver: number }): string[] {
  return passedOver > 0 ? [...problems, `Passed over ${count(passedOver, 'other file')}.`] : problems;
}
