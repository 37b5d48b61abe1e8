import { type TextDocument, window } from 'vscode';
import type { TransformChoice } from '../../../server/src/lsp/ephemeris-protocol';
import type { ConversionChoice, TargetFormat } from '../../../server/src/lsp/protocol';
import { fileName, showNotices, showRefusal } from '../notices';
import { openResult } from '../open-result';
import { requestWithProgress } from '../progress';
import { KVN_LANGUAGE } from '../recognise';
import type { Server } from '../server';
import { extensionOf, FORMAT_TARGETS } from '../targets';

/** A language that no extension provides falls back to plain text. */
const LANGUAGES: Partial<Record<TargetFormat, string>> = {
  kvn: KVN_LANGUAGE,
  xml: 'xml',
  json: 'json',
  csv: 'csv',
  'wide-csv': 'csv',
};

/** A message in KVN goes by its type: `oem`. */
function extensionFor(format: TargetFormat, text: string): string {
  const type = format === 'kvn' ? /^CCSDS_([A-Z]{3})_VERS/.exec(text)?.[1] : undefined;
  return type?.toLowerCase() ?? extensionOf(format);
}

/** Converts the buffer as it stands and opens the result beside it. Without `to`, the encoding stays. */
export async function convertActiveDocument(
  server: Server,
  choice: Partial<ConversionChoice>,
): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) {
    void window.showWarningMessage(
      'Open a message first. For one over 50 MB, use "CCSDS: Convert File on Disk".',
    );
    return;
  }
  await convertDocument(server, document, { to: encodingOf(document), ...choice });
}

export async function convertToChosenFormat(server: Server): Promise<void> {
  const target = await window.showQuickPick(FORMAT_TARGETS, { title: 'Convert to', placeHolder: 'Format' });
  if (target) await convertActiveDocument(server, target.choice);
}

export function encodingOf(document: TextDocument): TargetFormat {
  return document.languageId === 'xml' ? 'xml' : 'kvn';
}

/** With a `suffix`, which the result's name gains, the conversion is spoken of as a transformation. */
export async function convertDocument(
  server: Server,
  document: TextDocument,
  choice: ConversionChoice & TransformChoice,
  suffix?: string,
): Promise<void> {
  const target = choice.as === 'published' ? 'the published format' : (choice.as ?? choice.to).toUpperCase();
  const [doing, done] = suffix
    ? ['Transforming', 'transformed']
    : [`Converting to ${target}`, `converted to ${target}`];
  const outcome = await requestWithProgress(server, document, doing, 'ccsdsNav/convert', choice);
  if (!outcome) return;
  const { text = '', notices, refusal } = outcome;
  if (refusal) {
    const force = await showRefusal(`${fileName(document.uri)} was not ${done}.`, refusal);
    if (force) await convertDocument(server, document, { ...choice, force }, suffix);
  } else {
    const language = LANGUAGES[choice.to] ?? 'plaintext';
    const kind = { extension: extensionFor(choice.to, text), language, suffix };
    await openResult(document.uri, text, kind);
    if (notices.length > 0) void showNotices(`${done[0].toUpperCase()}${done.slice(1)}.`, notices);
  }
}
