import type { ServerCapabilities } from 'vscode-languageserver';
import { formatEditsTask } from '../api/format';
import type { Session } from './session';

/** The editor's tab size is not used, so that the result is the command line's. */
export function serveFormat(session: Session): ServerCapabilities {
  session.connection.onDocumentFormatting(
    session.guarded(async ({ textDocument }, token) => {
      const buffer = session.buffers.get(textDocument.uri);
      if (!buffer || buffer.document.otherFormat) return null;
      return buffer.edits(await session.run(formatEditsTask(buffer.document.text), token, { buffer }));
    }),
  );
  return { documentFormattingProvider: true };
}
