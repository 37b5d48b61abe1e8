import { type ExtensionContext, Uri, workspace } from 'vscode';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import { activateIn } from './extension';

export function activate(context: ExtensionContext): void {
  // The extension's own address may be on another origin, from which a worker cannot be started.
  async function startWorker(): Promise<MessageTransports> {
    const code = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist/server-web.js'));
    const worker = new Worker(URL.createObjectURL(new Blob([code.slice()], { type: 'text/javascript' })));
    // VS Code wraps `Worker`, so the client would not recognise this one if it were handed over bare.
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  }
  activateIn(context, {
    createClient: (id, name, options) => new LanguageClient(id, name, startWorker, options),
  });
}
