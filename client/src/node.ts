import { open } from 'node:fs/promises';
import type { ExtensionContext, Uri } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { activateIn } from './extension';
import { HEAD_LENGTH } from './recognise';

export function activate(context: ExtensionContext): void {
  const server = {
    module: context.asAbsolutePath('dist/cli.js'),
    args: ['lsp'],
    transport: TransportKind.stdio,
  };
  activateIn(context, {
    createClient: (id, name, options) => new LanguageClient(id, name, server, options),
    readHead,
  });
}

async function readHead(uri: Uri): Promise<string> {
  const file = await open(uri.fsPath);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_LENGTH));
    return buffer.toString('utf8', 0, bytesRead);
  } finally {
    await file.close();
  }
}
