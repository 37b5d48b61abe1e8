import { ProgressLocation, type TextDocument, window } from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient';
import type { Requests } from '../../server/src/lsp/protocol';
import { asText } from './notices';
import type { Server } from './server';

type DocumentMethod = 'ccsdsNav/convert' | 'ccsdsNav/deliver' | 'ccsdsNav/ephemeris' | 'ccsdsNav/state';

let requests = 0;

/** Asks about a document behind a progress bar. Undefined when the user cancels. */
export async function requestWithProgress<Method extends DocumentMethod>(
  server: Server,
  document: TextDocument,
  title: string,
  method: Method,
  params: Omit<Requests[Method][0], 'uri'>,
): Promise<Requests[Method][1] | undefined> {
  const client = await server.client();
  const workDoneToken = `ccsdsNav.document.${++requests}`;
  const whole = { ...params, uri: document.uri.toString(), workDoneToken } as Requests[Method][0];
  const options = { location: ProgressLocation.Notification, title: asText(title), cancellable: true };
  return window.withProgress(options, async (bar, token) => {
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind !== 'report' || step.percentage === undefined) return;
      bar.report({ increment: step.percentage - shown });
      shown = step.percentage;
    });
    try {
      const result = await server.knowing(document, () => server.request(method, whole, token));
      return token.isCancellationRequested ? undefined : result;
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
}
