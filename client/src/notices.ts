import { type Uri, ViewColumn, window, workspace } from 'vscode';
import type { ConversionOutcome } from '../../server/src/lsp/protocol';

const SHOWN_NOTICES = 2;
const SHOWN_REASONS = 8;

/** A notification turns `[text](command:...)` into a link, and a user's file must not make one. */
export function asText(message: string): string {
  return message.replaceAll('](', '] (');
}

export function fileName(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Shows the first few notices after the headline, and offers the rest as a document. */
export async function showNotices(headline: string, notices: string[], isWarning = false): Promise<void> {
  const message = asText([headline, ...notices.slice(0, SHOWN_NOTICES)].join(' '));
  const actions = notices.length > SHOWN_NOTICES ? [`Show All ${notices.length}`] : [];
  const show = isWarning ? window.showWarningMessage : window.showInformationMessage;
  if (!(await show(message, ...actions))) return;
  const document = await workspace.openTextDocument({ language: 'plaintext', content: notices.join('\n') });
  await window.showTextDocument(document, ViewColumn.Beside);
}

/** Resolves to true when the user wants the conversion all the same. */
export async function showRefusal(
  headline: string,
  { reasons, canForce }: NonNullable<ConversionOutcome['refusal']>,
): Promise<boolean> {
  const lines = reasons.slice(0, SHOWN_REASONS);
  if (reasons.length > lines.length) lines.push(`And ${reasons.length - lines.length} more.`);
  const actions = canForce ? ['Convert anyway'] : [];
  return !!(await window.showWarningMessage(headline, { modal: true, detail: lines.join('\n') }, ...actions));
}
