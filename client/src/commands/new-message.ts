import { type QuickPickItem, SnippetString, window, workspace } from 'vscode';
import { KVN_LANGUAGE } from '../recognise';
import type { Server } from '../server';

/** Asks for the type, the version and the encoding, and opens that template, unsaved. */
export async function newMessage(server: Server): Promise<void> {
  let templates = await server.request('ccsdsNav/templates', null);
  templates = await narrow(templates, 'Type', ({ type, title }) => ({ label: type, description: title }));
  templates = await narrow(templates, 'Version', ({ version, draft }) => ({
    label: draft ? `${version} (${draft})` : version,
  }));
  const [template] = await narrow(templates, 'Encoding', ({ encoding }) => ({
    label: encoding.toUpperCase(),
  }));
  if (!template) return;

  const document = await workspace.openTextDocument({
    language: template.encoding === 'xml' ? 'xml' : KVN_LANGUAGE,
  });
  const editor = await window.showTextDocument(document);
  await editor.insertSnippet(new SnippetString(template.snippet));
}

/** Keeps the options under the label that the user picks. It asks only when there is a choice. */
async function narrow<Option>(
  options: Option[],
  placeHolder: string,
  itemFor: (option: Option) => QuickPickItem,
): Promise<Option[]> {
  const items = new Map(options.map(itemFor).map((item) => [item.label, item]));
  if (items.size <= 1) return options;
  const picked = await window.showQuickPick([...items.values()], {
    title: 'New CCSDS Message',
    placeHolder,
    matchOnDescription: true,
  });
  return options.filter((option) => itemFor(option).label === picked?.label);
}
