import { SymbolKind } from 'vscode-languageserver';
import type {
  DocumentSymbol,
  SelectionRange,
  ServerCapabilities,
  SymbolInformation,
} from 'vscode-languageserver';
import { findTimeTask, foldsTask, selectionsTask, symbolsTask, type OutlineSymbol } from '../api/editing';
import type { Session, TextBuffer } from './session';

const KINDS: Record<OutlineSymbol['kind'], SymbolKind> = {
  message: SymbolKind.Module,
  segment: SymbolKind.Class,
  object: SymbolKind.Class,
  matrices: SymbolKind.Array,
  block: SymbolKind.Struct,
  records: SymbolKind.Array,
  bundle: SymbolKind.Package,
};

function nested(buffer: TextBuffer, symbol: OutlineSymbol): DocumentSymbol {
  return {
    name: symbol.name,
    detail: symbol.detail,
    kind: KINDS[symbol.kind],
    range: buffer.range(symbol),
    selectionRange: buffer.range(symbol.head),
    children: symbol.children.map((child) => nested(buffer, child)),
  };
}

function flat(buffer: TextBuffer, symbol: OutlineSymbol, containerName?: string): SymbolInformation[] {
  const { name, kind, children } = symbol;
  const location = { uri: buffer.uri, range: buffer.range(symbol) };
  return [
    { name, kind: KINDS[kind], location, containerName },
    ...children.flatMap((child) => flat(buffer, child, name)),
  ];
}

export function serveOutline(session: Session): ServerCapabilities {
  const { connection } = session;
  connection.onDocumentSymbol(
    session.guarded(async ({ textDocument }, token) => {
      const buffer = await session.read(textDocument.uri, token);
      if (!buffer) return null;
      const symbols = await session.run(symbolsTask(buffer.document), token, { buffer });
      return session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols.map((symbol) => nested(buffer, symbol))
        : symbols.flatMap((symbol) => flat(buffer, symbol));
    }),
  );
  connection.onFoldingRanges(
    session.guarded(async ({ textDocument }, token) => {
      const buffer = await session.read(textDocument.uri, token);
      if (!buffer?.document.encoding) return null;
      const limit = session.capabilities.textDocument?.foldingRange?.rangeLimit;
      return session.run(foldsTask(buffer.document, limit), token, { buffer });
    }),
  );
  connection.onSelectionRanges(
    session.guarded(async ({ textDocument, positions }, token) => {
      const buffer = await session.read(textDocument.uri, token);
      if (!buffer?.document.encoding) return null;
      const offsets = positions.map((position) => buffer.document.text.offsetAt(position));
      const all = await session.run(selectionsTask(buffer.document, offsets), token, { buffer });
      return all.map(([outermost, ...inner]) =>
        inner.reduce<SelectionRange>((parent, span) => ({ range: buffer.range(span), parent }), {
          range: buffer.range(outermost),
        }),
      );
    }),
  );
  session.onRequest('ccsdsNav/findTime', async ({ uri, time }, token) => {
    const buffer = await session.read(uri, token);
    if (!buffer?.document.encoding) return { problem: 'This document is not a navigation message.' };
    const found = await session.run(findTimeTask(buffer.document, time), token, { buffer });
    return 'problem' in found ? found : { range: buffer.range(found) };
  });
  return { documentSymbolProvider: true, foldingRangeProvider: true, selectionRangeProvider: true };
}
