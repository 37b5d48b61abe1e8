/** The quick fixes that accept a finding. Our client asks for the reason, and writes the entry. */
import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import type { Finding } from '../api/check';
import { listed } from '../api/text';
import type { FindingToAccept } from './protocol';
import type { Session, TextBuffer } from './session';

export async function acceptActions(
  session: Session,
  { uri }: TextBuffer,
  findings: readonly Finding[],
): Promise<CodeAction[]> {
  if (!session.hasOurCommands || findings.length === 0) return [];
  const isSaved = !uri.startsWith('untitled:');
  if (!isSaved && session.settings.roots.length === 0) return [];
  const configuration = (await session.settings.of(uri)).from?.toString();
  const byTitle = new Map<string, FindingToAccept>();
  for (const { rule, keywords = [] } of findings) {
    for (const everywhere of isSaved ? [false, true] : [true]) {
      const subject = keywords.length > 0 ? ` for ${listed(keywords)}` : '';
      const title = `Accept${subject} in ${everywhere ? 'all files' : 'this file'}… (${rule})`;
      byTitle.set(title, { uri, configuration, rule, keywords, everywhere });
    }
  }
  return Array.from(byTitle, ([title, finding]) => ({
    title,
    kind: CodeActionKind.QuickFix,
    command: { title, command: 'ccsdsNav.acceptFinding', arguments: [finding] },
  }));
}
