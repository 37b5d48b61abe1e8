import { MarkupKind, type MarkupContent, type ServerCapabilities } from 'vscode-languageserver';
import { hover } from '../api/editing';
import { plainText } from '../api/explain';
import type { Session } from './session';

/** Markdown, unless the client lists the formats that it can show and that is not among them. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.includes(MarkupKind.Markdown) === false
    ? { kind: MarkupKind.PlainText, value: plainText(markdown) }
    : { kind: MarkupKind.Markdown, value: markdown };
}

export function serveHover(session: Session): ServerCapabilities {
  session.connection.onHover(
    session.guarded(async ({ textDocument, position }, token) => {
      const buffer = await session.read(textDocument.uri, token, { start: position, end: position });
      const found = buffer && hover(buffer.document, buffer.document.text.offsetAt(position));
      if (!buffer || !found) return null;
      const formats = session.capabilities.textDocument?.hover?.contentFormat;
      return { range: buffer.range(found.span), contents: markup(found.markdown, formats) };
    }),
  );
  return { hoverProvider: true };
}
