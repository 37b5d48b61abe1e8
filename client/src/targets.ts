/** The formats that can be written, from the server's list. */
import type { QuickPickItem } from 'vscode';
import type { ConversionChoice, TargetFormat } from '../../server/src/lsp/protocol';
import formats from '../../syntaxes/formats.json';

export interface Target extends QuickPickItem {
  choice: ConversionChoice;
}

export const FORMAT_TARGETS: readonly Target[] = formats.written
  .map(({ id, title }) => ({ label: title, choice: { to: id as TargetFormat } }))
  .sort((a, b) => Number(isEncoding(b)) - Number(isEncoding(a)));

function isEncoding({ choice: { to } }: Target): boolean {
  return to === 'xml' || to === 'kvn';
}

export function extensionOf(format: TargetFormat): string {
  return formats.written.find(({ id }) => id === format)?.extension ?? format;
}
