import {
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  type CompletionItem,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { completionTask, withDefaults, type Suggestion } from '../api/editing';
import { markup } from './hover';
import type { Session } from './session';

const KINDS: Readonly<Record<Suggestion['kind'], CompletionItemKind>> = {
  keyword: CompletionItemKind.Field,
  marker: CompletionItemKind.Module,
  block: CompletionItemKind.Snippet,
  record: CompletionItemKind.Struct,
  value: CompletionItemKind.EnumMember,
  unit: CompletionItemKind.Unit,
};

function itemFor(suggestion: Suggestion, rank: number, range: Range, session: Session): CompletionItem {
  const { label, kind, snippet, filter, detail, documentation, isDue, leadsOn } = suggestion;
  const { snippetSupport, labelDetailsSupport, documentationFormat } =
    session.capabilities.textDocument?.completion?.completionItem ?? {};
  const { suggestCommand } = session.options;
  return {
    label,
    kind: KINDS[kind],
    ...(labelDetailsSupport ? { labelDetails: { description: detail } } : { detail }),
    documentation: documentation ? markup(documentation, documentationFormat) : undefined,
    sortText: String(rank).padStart(4, '0'),
    filterText: filter,
    preselect: (rank === 0 && isDue) || undefined,
    textEdit: { range, newText: snippetSupport ? snippet : withDefaults(snippet) },
    insertTextFormat: snippetSupport ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    insertTextMode: InsertTextMode.adjustIndentation,
    command: leadsOn && suggestCommand ? { title: 'Suggest', command: suggestCommand } : undefined,
  };
}

export function serveCompletion(session: Session): ServerCapabilities {
  session.connection.onCompletion(
    session.guarded(async ({ textDocument, position, context }, token) => {
      const buffer = await session.read(textDocument.uri, token, { start: position, end: position });
      if (!buffer) return null;
      const { document, languageId } = buffer;
      const options = {
        now: new Date(),
        trigger: context?.triggerCharacter,
        isXmlFile: languageId === 'xml',
      };
      const task = completionTask(document, document.text.offsetAt(position), options);
      const found = await session.run(task, token, { buffer });
      if (!found) return null;
      const range = buffer.range(found.span);
      return {
        isIncomplete: false,
        items: found.suggestions.map((each, rank) => itemFor(each, rank, range, session)),
      };
    }),
  );
  return { completionProvider: { triggerCharacters: ['<', '/', '>', '"', ' ', '[', ',', '.'] } };
}
