import { ProgressLocation, type TextDocument, window } from 'vscode';
import type { ConversionChoice, TargetFormat } from '../../../server/src/lsp/protocol';
import { fileName, showNotices, showRefusal } from '../notices';
import { openResult } from '../open-result';
import { KVN_LANGUAGE } from '../recognise';
import type { Server } from '../server';

/** A language that no extension provides falls back to plain text. */
const LANGUAGES: Record<TargetFormat, string> = {
  kvn: KVN_LANGUAGE,
  xml: 'xml',
  json: 'json',
  csv: 'csv',
  tle: 'plaintext',
};

/** A message in KVN goes by its type: `oem`. */
function extensionFor(format: TargetFormat, text: string): string {
  const type = format === 'kvn' ? /^CCSDS_([A-Z]{3})_VERS/.exec(text)?.[1] : undefined;
  return type?.toLowerCase() ?? format;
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
  await convert(server, document, { to: document.languageId === 'xml' ? 'xml' : 'kvn', ...choice });
}

async function convert(server: Server, document: TextDocument, choice: ConversionChoice): Promise<void> {
  const target = choice.as === 'published' ? 'the published format' : (choice.as ?? choice.to).toUpperCase();
  const {
    text = '',
    notices,
    refusal,
  } = await window.withProgress({ location: ProgressLocation.Window, title: `Converting to ${target}` }, () =>
    server.knowing(document, () =>
      server.request('ccsdsNav/convert', { uri: document.uri.toString(), ...choice }),
    ),
  );
  if (refusal) {
    const force = await showRefusal(`${fileName(document.uri)} was not converted to ${target}.`, refusal);
    if (force) await convert(server, document, { ...choice, force });
  } else {
    const kind = { extension: extensionFor(choice.to, text), language: LANGUAGES[choice.to] };
    await openResult(document.uri, text, kind);
    if (notices.length > 0) void showNotices(`Converted to ${target}.`, notices);
  }
}
