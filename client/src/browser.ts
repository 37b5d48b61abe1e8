import { type ExtensionContext, Uri, workspace } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { activateIn } from './extension';

export function activate(context: ExtensionContext): void {
  // The extension's own address may be on another origin, from which a worker cannot be started.
  async function startWorker(): Promise<Worker> {
    const code = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist/server-web.js'));
    return new Worker(URL.createObjectURL(new Blob([code.slice()], { type: 'text/javascript' })));
  }
  activateIn(context, {
    createClient: (id, name, options) => new LanguageClient(id, name, startWorker, options),
  });
}
