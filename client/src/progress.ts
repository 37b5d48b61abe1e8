import { type CancellationToken, ProgressLocation, type TextDocument, window } from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient';
import type { Requests } from '../../server/src/lsp/protocol';
import { asText } from './notices';
import type { Server } from './server';

type DocumentMethod = 'ccsdsNav/convert' | 'ccsdsNav/deliver' | 'ccsdsNav/ephemeris' | 'ccsdsNav/state';

let requests = 0;

/** Sends a request behind a progress bar, which its `workDoneToken` moves. Undefined when the user cancels. */
export async function withProgress<Result>(
  server: Server,
  title: string,
  send: (workDoneToken: string, token: CancellationToken) => Promise<Result>,
): Promise<Result | undefined> {
  const client = await server.client();
  const workDoneToken = `ccsdsNav.progress.${++requests}`;
  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, async (bar, token) => {
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind === 'end') return;
      const { message = '', percentage = shown } = step;
      // The title already names a single file.
      const text = asText(message);
      bar.report({ message: title.endsWith(text) ? undefined : text, increment: percentage - shown });
      shown = percentage;
    });
    try {
      const result = await send(workDoneToken, token);
      return token.isCancellationRequested ? undefined : result;
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
}

/** Asks about a document. */
export function requestWithProgress<Method extends DocumentMethod>(
  server: Server,
  document: TextDocument,
  title: string,
  method: Method,
  params: Omit<Requests[Method][0], 'uri'>,
): Promise<Requests[Method][1] | undefined> {
  return withProgress(server, asText(title), (workDoneToken, token) => {
    const whole = { ...params, uri: document.uri.toString(), workDoneToken } as Requests[Method][0];
    return server.knowing(document, () => server.request(method, whole, token));
  });
}
