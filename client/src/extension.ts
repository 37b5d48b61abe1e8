import { commands, type ExtensionContext, Uri } from 'vscode';
import type { FindingToAccept } from '../../server/src/lsp/protocol';
import { acceptFinding } from './commands/accept';
import { Comparisons } from './commands/compare';
import { convertActiveDocument, convertToChosenFormat } from './commands/convert';
import { chooseProfile, prepareForDelivery } from './commands/deliver';
import { EventTables } from './commands/events';
import { goToTime } from './commands/go-to-time';
import { newMessage } from './commands/new-message';
import { OnDisk } from './commands/on-disk';
import { showRule, turnRuleOff } from './commands/rules';
import { stateAtTime } from './commands/state-at-time';
import { transform } from './commands/transform';
import { watchDocuments } from './documents';
import type { Host } from './host';
import { watchLargeFiles } from './large-files';
import { Previews } from './preview';
import { Server } from './server';
import { showStatus } from './status';

export function activateIn(context: ExtensionContext, host: Host): void {
  const rulesPage = Uri.joinPath(context.extensionUri, 'docs/rules.md');
  const server = new Server(host, rulesPage);
  const onDisk = new OnDisk(server, host);
  const eventTables = new EventTables(server, host, context.extensionUri);
  const comparisons = new Comparisons(server, host, context.extensionUri);
  const previews = new Previews(server, context.extensionUri);

  const handlers: Record<string, (...args: never[]) => Promise<void>> = {
    newMessage: () => newMessage(server),
    convertTo: () => convertToChosenFormat(server),
    convertToXml: () => convertActiveDocument(server, { to: 'xml' }),
    convertToQualifiedXml: () => convertActiveDocument(server, { to: 'xml', qualified: true }),
    convertToKvn: () => convertActiveDocument(server, { to: 'kvn' }),
    convertToJson: () => convertActiveDocument(server, { to: 'json' }),
    convertToCsv: () => convertActiveDocument(server, { to: 'csv' }),
    convertToTle: () => convertActiveDocument(server, { to: 'tle' }),
    convertToOcm: () => convertActiveDocument(server, { as: 'ocm' }),
    updateToPublished: () => convertActiveDocument(server, { as: 'published' }),
    prepareForDelivery: (receiver?: unknown) => prepareForDelivery(server, receiver),
    chooseProfile: () => chooseProfile(server),
    openPreview: (uri?: Uri | string, line?: unknown) => previews.open(uri, line),
    compareWith: (clicked?: Uri, selected?: unknown) => comparisons.compareWith(clicked, selected),
    compareSelected: (clicked?: Uri, selected?: unknown) => comparisons.compareWith(clicked, selected),
    compareWithCommitted: (clicked?: Uri) => comparisons.compareWithCommitted(clicked),
    goToTime: () => goToTime(server),
    stateAtTime: () => stateAtTime(server),
    transform: () => transform(server),
    checkOnDisk: (clicked?: Uri, selected?: Uri[]) => onDisk.check(clicked, selected),
    convertOnDisk: (clicked?: Uri, selected?: Uri[]) => onDisk.convert(clicked, selected),
    showConjunctionEvents: (clicked?: Uri, selected?: Uri[]) => eventTables.show(clicked, selected),
    showRule: (id?: string) => showRule(rulesPage, id),
    turnRuleOff,
    acceptFinding: (finding: FindingToAccept) => acceptFinding(server, finding),
  };

  context.subscriptions.push(
    server,
    onDisk,
    eventTables,
    comparisons,
    previews,
    watchDocuments(server),
    watchLargeFiles(host),
    showStatus(server),
    ...Object.entries(handlers).map(([name, run]) => commands.registerCommand(`ccsdsNav.${name}`, run)),
  );
}
