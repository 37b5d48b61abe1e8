import type { ServerCapabilities } from 'vscode-languageserver';
import type { Outcome } from '../convert/notes';
import { convertTask, describeNotes } from '../document/convert';
import type { Source } from '../document/source';
import { ByteList, fromUtf8 } from '../values/bytes';
import type { ConversionOutcome } from './protocol';
import type { Session } from './session';

/** VS Code hides a longer document from extensions. */
const MAX_RESULT_LENGTH = 50 * 2 ** 20;

class TooLong extends Error {}

export function describeOutcome(source: Source, { notices, refusal }: Outcome): ConversionOutcome {
  return {
    notices: describeNotes(source, notices),
    ...(refusal && { refusal: { ...refusal, reasons: describeNotes(source, refusal.reasons) } }),
  };
}

export function serveConversion(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/convert', async ({ uri, ...choice }, token) => {
    const document = session.buffers.get(uri)?.document;
    if (!document)
      return { notices: [], refusal: { reasons: ['The document is not open.'], canForce: false } };
    const source = document.text.snapshot();
    const { rules } = await session.settings.of(uri);
    const output = new ByteList();
    const task = convertTask(source, { ...choice, rules }, (bytes) => {
      output.add(bytes);
      if (output.joined().length > MAX_RESULT_LENGTH) throw new TooLong();
    });
    try {
      const outcome = describeOutcome(source, await session.run(task, token));
      return outcome.refusal ? outcome : { ...outcome, text: fromUtf8(output.joined()) };
    } catch (error) {
      if (!(error instanceof TooLong)) throw error;
      const reason = 'The result is too large for an editor; use "CCSDS: Convert File on Disk".';
      return { notices: [], refusal: { reasons: [reason], canForce: false } };
    }
  });
  return {};
}
