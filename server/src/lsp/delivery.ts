import type { CancellationToken, ServerCapabilities } from 'vscode-languageserver';
import { describeNotes, type ResultName } from '../api/convert';
import { deliverTask, receiverNamed, receiversOf } from '../api/delivery';
import { ByteList, fromUtf8 } from '../api/sources';
import { valuesWanted } from '../api/wanted';
import { MAX_RESULT_LENGTH } from './conversion';
import type { DeliveryRequests, NotPrepared, Prepared } from './delivery-protocol';
import { earthOf } from './ephemeris';
import { progressTo } from './progress';
import type { Session } from './session';

function refusedFor(reason: string): NotPrepared {
  return { refusal: { reasons: [reason], canForce: false }, wanted: [] };
}

async function deliver(
  session: Session,
  { uri, profile, set, force, finals, workDoneToken }: DeliveryRequests['ccsdsNav/deliver'][0],
  token: CancellationToken,
): Promise<Prepared | NotPrepared> {
  const source = session.buffers.get(uri)?.document.text.snapshot();
  if (!source) return refusedFor('The document is not open.');
  const { rules, isFaulty } = await session.settings.of(uri);
  const receiver = isFaulty
    ? 'ccsds-nav.json has a mistake that must be mended first.'
    : receiverNamed(profile, rules);
  if (typeof receiver === 'string') return refusedFor(receiver);
  const earth = earthOf({ finals });
  if (typeof earth === 'string') return refusedFor(earth);
  const output = new ByteList();
  let [name, size]: [ResultName, number] = [{ extension: '' }, 0];
  const task = deliverTask(
    source,
    receiver,
    { set, force, earth, isInteractive: true, onName: (given) => void (name = given) },
    (bytes) => {
      if ((size += bytes.length) <= MAX_RESULT_LENGTH) output.add(bytes);
    },
  );
  const onProgress = progressTo(session, workDoneToken, source.size);
  const { refusal, notices, steps } = await session.run(task, token, { onProgress });
  if (refusal) {
    const isAnswerable = refusal.reasons.every((reason) => valuesWanted([reason]).length > 0);
    const reasons = describeNotes(source, refusal.reasons);
    return { refusal: { ...refusal, reasons }, wanted: isAnswerable ? valuesWanted(refusal.reasons) : [] };
  }
  if (size > MAX_RESULT_LENGTH)
    return refusedFor(`The result is too large for an editor; use "ccsds-nav convert --for ${profile}".`);
  const text = fromUtf8(output.joined());
  return { text, ...name, isXml: text.startsWith('<'), steps, notices: describeNotes(source, notices) };
}

export function serveDelivery(session: Session): ServerCapabilities {
  const { settings } = session;
  session.onRequest('ccsdsNav/profiles', async ({ uri }) => {
    const { rules, from } = await settings.of(uri);
    return {
      inForce: rules.profiles.map(({ name }) => name),
      chosen: settings.profileChosenFor(uri),
      receivers: receiversOf(rules).map(({ profile: { name, allowedTypes, appliesTo }, values }) => ({
        name,
        takes: allowedTypes ?? appliesTo,
        kept: values,
      })),
      configuration: from?.toString(),
    };
  });
  session.onRequest('ccsdsNav/chooseProfile', ({ uri, profile }) => {
    settings.chooseProfile(uri, profile ?? undefined);
    return null;
  });
  session.onRequest('ccsdsNav/deliver', (request, token) => deliver(session, request, token));
  return {};
}
