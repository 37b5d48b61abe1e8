import { commands, Disposable, languages, type TextDocument, window, workspace } from 'vscode';
import type { ProfileChoices } from '../../server/src/lsp/delivery-protocol';
import type { DocumentKind } from '../../server/src/lsp/protocol';
import { onDidChangeProfiles } from './commands/deliver';
import type { Server } from './server';

const TYPING_PAUSE_MS = 300;

/** Shows what the active message is, and sets the context keys that the menus depend on. */
export function showStatus(server: Server): Disposable {
  const item = languages.createLanguageStatusItem('ccsdsNav.status', []);
  item.name = 'CCSDS Message';
  const profileItem = languages.createLanguageStatusItem('ccsdsNav.profile', []);
  profileItem.name = 'CCSDS Profile';
  profileItem.command = { title: 'Choose Profile…', command: 'ccsdsNav.chooseProfile' };
  const deliveryItem = languages.createLanguageStatusItem('ccsdsNav.delivery', []);
  deliveryItem.name = 'CCSDS Delivery';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(document: TextDocument | undefined, kind: DocumentKind | null): void {
    void commands.executeCommand('setContext', 'ccsdsNav.type', kind?.type);
    void commands.executeCommand('setContext', 'ccsdsNav.encoding', kind?.encoding);
    void commands.executeCommand('setContext', 'ccsdsNav.isDraft', kind?.draft !== undefined);
    item.selector = document && kind ? document.languageId : [];
    if (!kind) return;
    item.text = `${kind.type} ${kind.version} · ${kind.format ?? kind.encoding?.toUpperCase()}`;
    item.detail = kind.draft ? `${kind.title} (${kind.draft})` : kind.title;
    item.command =
      kind.encoding === 'kvn'
        ? { title: 'Convert to XML', command: 'ccsdsNav.convertToXml' }
        : { title: 'Convert to KVN', command: 'ccsdsNav.convertToKvn' };
  }

  function showProfiles(choices: ProfileChoices | null): void {
    profileItem.selector = deliveryItem.selector = choices ? item.selector : [];
    if (!choices) return;
    const { inForce, receivers } = choices;
    profileItem.text = inForce.length > 0 ? `Profile: ${inForce.join(', ')}` : 'No profile';
    const kept = receivers.flatMap(({ name, kept }) => (kept ? name : []));
    deliveryItem.text = 'Delivery';
    deliveryItem.detail = kept.length > 0 ? `answers kept for ${kept.join(', ')}` : undefined;
    deliveryItem.command = {
      title: kept.length === 1 ? `Prepare for ${kept[0]}` : 'Prepare…',
      command: 'ccsdsNav.prepareForDelivery',
      arguments: kept.length === 1 ? kept : [],
    };
  }

  async function refresh(): Promise<void> {
    const document = window.activeTextEditor?.document;
    const kind =
      document && server.follows(document)
        ? // The client has already told the user if the server is down.
          await server.request('ccsdsNav/status', { uri: document.uri.toString() }).catch(() => null)
        : null;
    const choices =
      document && kind
        ? await server.request('ccsdsNav/profiles', { uri: document.uri.toString() }).catch(() => null)
        : null;
    if (document !== window.activeTextEditor?.document) return;
    show(document, kind);
    showProfiles(choices);
  }

  function refreshSoon(document: TextDocument, delay: number): void {
    if (document !== window.activeTextEditor?.document) return;
    clearTimeout(timer);
    timer = setTimeout(refresh, delay);
  }

  return Disposable.from(
    item,
    profileItem,
    deliveryItem,
    onDidChangeProfiles(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    server.onDidAttach((document) => refreshSoon(document, 0)),
    workspace.onDidOpenTextDocument((document) => refreshSoon(document, 0)),
    workspace.onDidChangeTextDocument(({ document }) => refreshSoon(document, TYPING_PAUSE_MS)),
    { dispose: () => clearTimeout(timer) },
  );
}
