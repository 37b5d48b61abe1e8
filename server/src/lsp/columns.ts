import { SemanticTokensBuilder, type ServerCapabilities } from 'vscode-languageserver';
import { hintsIn, TOKEN_TYPES, tokensIn } from '../api/editing';
import type { Session } from './session';

/** Both are served for a range alone, so that their cost is that of a screen. */
export function serveColumns(session: Session): ServerCapabilities {
  const { semanticTokens, inlayHint } = session.connection.languages;
  semanticTokens.onRange(
    session.guarded(async ({ textDocument, range }, token) => {
      const buffer = await session.read(textDocument.uri, token, range);
      const builder = new SemanticTokensBuilder();
      for (const each of buffer ? tokensIn(buffer.document, buffer.span(range)) : []) {
        const { start, end } = buffer!.range(each);
        if (start.line === end.line)
          builder.push(start.line, start.character, end.character - start.character, each.type, 0);
      }
      return { data: builder.build().data };
    }),
  );
  inlayHint.on(
    session.guarded(async ({ textDocument, range }, token) => {
      const buffer = await session.read(textDocument.uri, token, range);
      if (!buffer) return null;
      const { document } = buffer;
      return hintsIn(document, buffer.span(range)).map(({ offset, label, leads = false }) => ({
        position: document.text.positionAt(offset),
        label,
        paddingLeft: !leads,
        paddingRight: leads,
      }));
    }),
  );
  return {
    semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, range: true },
    inlayHintProvider: true,
  };
}
