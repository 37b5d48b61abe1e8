import { MarkupKind, type ServerCapabilities } from 'vscode-languageserver';
import { hover } from '../features/hover';
import type { Session } from './session';

export function serveHover(session: Session): ServerCapabilities {
  session.connection.onHover(
    session.guarded(async ({ textDocument, position }, token) => {
      const buffer = await session.read(textDocument.uri, token, { start: position, end: position });
      const found = buffer && hover(buffer.document, buffer.document.text.offsetAt(position));
      if (!buffer || !found) return null;
      return {
        range: buffer.range(found.span),
        contents: { kind: MarkupKind.Markdown, value: found.markdown },
      };
    }),
  );
  return { hoverProvider: true };
}
