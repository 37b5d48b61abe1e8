import { FileSystemError, Uri, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { ClientRequests } from '../../server/src/lsp/protocol';

const METHOD = 'ccsdsNav/readConfiguration';

type Request = ClientRequests[typeof METHOD];

async function read({ uri }: Request[0]): Promise<Request[1]> {
  const file = Uri.parse(uri);
  try {
    await workspace.fs.stat(file);
  } catch {
    // File systems answer in many ways for a folder above their own.
    return null;
  }
  try {
    return { text: new TextDecoder().decode(await workspace.fs.readFile(file)) };
  } catch (error) {
    const isGone = error instanceof FileSystemError && error.code === 'FileNotFound';
    return isGone ? null : { problem: (error as Error).message };
  }
}

/** Reads `ccsds-nav.json` for the server where it cannot: in a browser, or in a virtual workspace. */
export function answerConfigurationReads(client: BaseLanguageClient): void {
  client.onRequest(METHOD, read);
}
