import { CodeActionKind } from 'vscode-languageserver';
import type { CancellationToken, CodeAction, ServerCapabilities } from 'vscode-languageserver';
import { draftFormat, type Finding } from '../api/check';
import { convertTask, describeNotes, type ConvertOptions, type Outcome } from '../api/convert';
import { ByteList, fromUtf8, type Source } from '../api/sources';
import { toDiagnostic } from './diagnostics';
import { earthOf } from './ephemeris';
import { progressTo } from './progress';
import type { ConversionOutcome } from './protocol';
import { contentModified, type Session, type TextBuffer } from './session';

/** VS Code hides a longer document from extensions. */
export const MAX_RESULT_LENGTH = 50 * 2 ** 20;
/** The update is worked out whenever the cursor rests on the finding. A longer draft is left to the command. */
const MAX_UPDATED_IN_PLACE = 2 ** 20;

class TooLong extends Error {}

export function describeOutcome(source: Source, { notices, refusal }: Outcome): ConversionOutcome {
  return {
    notices: describeNotes(source, notices),
    ...(refusal && { refusal: { ...refusal, reasons: describeNotes(source, refusal.reasons) } }),
  };
}

function refusedFor(reason: string): ConversionOutcome {
  return { notices: [], refusal: { reasons: [reason], canForce: false } };
}

async function convertBuffer(
  session: Session,
  buffer: TextBuffer,
  options: ConvertOptions,
  token: CancellationToken,
  workDoneToken?: string,
): Promise<ConversionOutcome & { text?: string }> {
  const source = buffer.document.text.snapshot();
  const { rules } = await session.settings.of(buffer.uri);
  const output = new ByteList();
  const task = convertTask(source, { ...options, rules }, (bytes) => {
    output.add(bytes);
    if (output.joined().length > MAX_RESULT_LENGTH) throw new TooLong();
  });
  try {
    const onProgress = progressTo(session, workDoneToken, source.size);
    const outcome = describeOutcome(source, await session.run(task, token, { onProgress }));
    return outcome.refusal ? outcome : { ...outcome, text: fromUtf8(output.joined()) };
  } catch (error) {
    if (!(error instanceof TooLong)) throw error;
    return refusedFor(
      'The result is too large for an editor; use "CCSDS: Convert File on Disk", or the command line.',
    );
  }
}

/** The quick fix for a draft. Errors are carried over, since the editor goes on showing them. */
export async function updateActions(
  session: Session,
  buffer: TextBuffer,
  findings: readonly Finding[],
  token: CancellationToken,
): Promise<CodeAction[]> {
  const finding = findings.find(({ rule }) => rule === draftFormat.id);
  const { uri, version, document } = buffer;
  if (!finding || document.text.size > MAX_UPDATED_IN_PLACE) return [];
  const { text } = await convertBuffer(session, buffer, { as: 'published', force: true }, token);
  if (buffer.version !== version) throw contentModified();
  if (text === undefined) return [];
  return [
    {
      title: 'Update to the published format',
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(session, finding, buffer.range(finding))],
      edit: { changes: { [uri]: buffer.edits([{ start: 0, end: document.text.size, text }]) } },
    },
  ];
}

export function serveConversion(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/convert', ({ uri, workDoneToken, finals, ...choice }, token) => {
    const [buffer, earth] = [session.buffers.get(uri), earthOf({ finals })];
    if (!buffer) return refusedFor('The document is not open.');
    if (typeof earth === 'string') return refusedFor(earth);
    return convertBuffer(session, buffer, { ...choice, earth }, token, workDoneToken);
  });
  return {};
}
