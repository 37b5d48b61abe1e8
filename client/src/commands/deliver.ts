/** "Prepare for Delivery" and "Choose Profile". */
import { EventEmitter, type TextDocument, Uri, ViewColumn, window, workspace } from 'vscode';
import type {
  GivenValues,
  Prepared,
  ProfileChoices,
  WantedValue,
} from '../../../server/src/lsp/delivery-protocol';
import { patternFor } from '../accept-entry';
import { addEntries, configurationFor, NAME, pathUnder } from '../configuration-file';
import { asText, fileName, showRefusal } from '../notices';
import { extensionOf, openResult } from '../open-result';
import { requestWithProgress } from '../progress';
import { KVN_LANGUAGE } from '../recognise';
import type { Server } from '../server';
import { earthFor } from './ephemeris';

const OTHER_VALUE = 'Another value…';
const SHOWN_STEPS = 4;

const changes = new EventEmitter<void>();
/** A document's profiles or its kept answers have changed. */
export const onDidChangeProfiles = changes.event;

function activeDocument(): TextDocument | undefined {
  const document = window.activeTextEditor?.document;
  if (!document) void window.showWarningMessage('Open a message or an ephemeris first.');
  return document;
}

async function holdTo(server: Server, { uri }: TextDocument, profile: string | null): Promise<void> {
  await server.request('ccsdsNav/chooseProfile', { uri: uri.toString(), profile });
  changes.fire();
}

export async function chooseProfile(server: Server): Promise<void> {
  const document = activeDocument();
  if (!document) return;
  const { inForce, chosen, receivers } = await server.request('ccsdsNav/profiles', {
    uri: document.uri.toString(),
  });
  const items = receivers.map(({ name }) => ({
    label: name,
    profile: name as string | null,
    description: name === chosen ? 'chosen' : inForce.includes(name) ? `in force by ${NAME}` : undefined,
  }));
  const none = { label: 'None', profile: null, description: `besides those of ${NAME}` };
  const picked = await window.showQuickPick([...items, none], {
    title: `Check ${fileName(document.uri)} under a profile`,
  });
  if (picked) await holdTo(server, document, picked.profile);
}

async function askReceiver({ receivers }: ProfileChoices, title: string): Promise<string | undefined> {
  const items = receivers
    .toSorted((a, b) => Number(b.kept !== undefined) - Number(a.kept !== undefined))
    .map(({ name, takes, kept }) => ({
      label: name,
      description: takes && `takes ${takes.join(' or ')}`,
      detail:
        kept &&
        Object.entries(kept)
          .map(([keyword, value]) => `${keyword} = ${value}`)
          .join(', '),
    }));
  return (await window.showQuickPick(items, { title, placeHolder: 'Who is it for?' }))?.label;
}

async function askValue(
  wanted: WantedValue,
  title: string,
  earlier: string | undefined,
): Promise<string | undefined> {
  const { description, choices, isClosed, example } = wanted;
  if (choices) {
    const items = isClosed ? choices : [...choices, OTHER_VALUE];
    const picked = await window.showQuickPick(items, {
      title,
      placeHolder: description,
      ignoreFocusOut: true,
    });
    if (picked !== OTHER_VALUE) return picked;
  }
  const answer = await window.showInputBox({
    title,
    prompt: asText(description),
    placeHolder: example && `For example, ${example}`,
    value: earlier,
    ignoreFocusOut: true,
    validateInput: (text) =>
      text.trim() === ''
        ? 'A value is needed.'
        : /[^ -~]/.test(text)
          ? 'A message holds only ASCII.'
          : undefined,
  });
  return answer?.trim();
}

/** Asks until nothing is missing, and puts the answers into `set`. One answer may settle a later question. */
async function prepare(
  server: Server,
  document: TextDocument,
  profile: string,
  set: Record<string, string>,
): Promise<Prepared | undefined> {
  const title = `Preparing ${fileName(document.uri)} for ${profile}`;
  const earth = await earthFor(document.uri);
  if (!earth) return undefined;
  let [force, asked] = [false, 0];
  for (;;) {
    const outcome = await requestWithProgress(server, document, title, 'ccsdsNav/deliver', {
      ...earth,
      profile,
      set,
      force,
    });
    if (!outcome || 'text' in outcome) return outcome;
    const { wanted, refusal } = outcome;
    if (wanted.length === 0) {
      force = await showRefusal(`${fileName(document.uri)} was not prepared for ${profile}.`, refusal);
      if (!force) return undefined;
    }
    const total = asked + wanted.length;
    for (const each of wanted) {
      const answer = await askValue(
        each,
        `${each.keyword} for ${profile} (${++asked}/${total})`,
        set[each.keyword],
      );
      if (answer === undefined) return undefined;
      set[each.keyword] = answer;
      // It may be the catalogue number too.
      if (each.keyword === 'OBJECT_ID') break;
    }
  }
}

async function keepAnswers(server: Server, source: Uri, profile: string, set: GivenValues): Promise<void> {
  const { configuration } = await server.request('ccsdsNav/profiles', { uri: source.toString() });
  const file = configurationFor(source, configuration);
  const own = patternFor(pathUnder(file, source));
  const extension = extensionOf(source);
  const items = [
    { label: `For ${fileName(source)} only`, pattern: own },
    {
      label: `For every ${extension ? `.${extension} file` : 'file'} in its folder`,
      description: 'if all are of the same satellite',
      pattern: `${own.slice(0, own.lastIndexOf('/'))}/*${extension && own.slice(-extension.length - 1)}`,
    },
  ];
  const picked = await window.showQuickPick(items, { title: `Keep the answers in ${NAME}` });
  if (!picked) return;
  await addEntries(server, file, 'deliveries', [{ for: profile, files: [picked.pattern], set }], {
    saved: `Kept the answers for ${profile}.`,
    unsaved: `Save ${NAME} to keep the answers.`,
    failed: 'The answers were not kept',
  });
  changes.fire();
}

async function showSteps(
  { steps, notices }: Prepared,
  profile: string,
  keep?: () => Promise<void>,
): Promise<void> {
  const [keepAction, showAction] = ['Keep the Answers…', 'Show All Steps'];
  const hasMore = steps.length > SHOWN_STEPS || notices.length > 0;
  const text = asText(
    [
      `Prepared for ${profile}.`,
      ...steps.slice(0, SHOWN_STEPS),
      ...(steps.length > SHOWN_STEPS ? ['…'] : []),
    ].join(' '),
  );
  const choice = await window.showInformationMessage(
    text,
    ...(keep ? [keepAction] : []),
    ...(hasMore ? [showAction] : []),
  );
  if (choice === keepAction) await keep?.();
  if (choice !== showAction) return;
  const content = [...steps, ...notices].join('\n');
  await window.showTextDocument(
    await workspace.openTextDocument({ language: 'plaintext', content }),
    ViewColumn.Beside,
  );
  if (keep && (await window.showInformationMessage(`Keep the answers in ${NAME}?`, keepAction))) await keep();
}

/** Without `receiver`, that is asked for. A menu passes the file's URI in its place. */
export async function prepareForDelivery(server: Server, receiver?: unknown): Promise<void> {
  const document = activeDocument();
  if (!document) return;
  const { uri } = document;
  const choices = await server.request('ccsdsNav/profiles', { uri: uri.toString() });
  const profile =
    typeof receiver === 'string'
      ? receiver
      : await askReceiver(choices, `Prepare ${fileName(uri)} for delivery`);
  if (profile === undefined) return;
  const set: Record<string, string> = {};
  const prepared = await prepare(server, document, profile, set);
  if (!prepared) return;
  const { text, stem, extension, isXml } = prepared;
  const kind = {
    extension,
    language: isXml ? 'xml' : KVN_LANGUAGE,
    suffix: stem === undefined ? profile : undefined,
  };
  const named = stem === undefined ? uri : Uri.joinPath(uri, '..', `${stem}.${extension}`);
  await holdTo(server, await openResult(named, text, kind), profile);
  const isKept =
    choices.receivers.some(({ name, kept }) => name === profile && kept) && Object.keys(set).length === 0;
  const canKeep = !isKept && uri.scheme !== 'untitled';
  void showSteps(prepared, profile, canKeep ? () => keepAnswers(server, uri, profile, set) : undefined);
}
