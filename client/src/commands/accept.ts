import { Uri, window } from 'vscode';
import type { FindingToAccept } from '../../../server/src/lsp/protocol';
import { patternFor } from '../accept-entry';
import { addEntries, configurationFor, NAME, pathUnder } from '../configuration-file';
import { fileName } from '../notices';
import type { Server } from '../server';

/** Asks why a finding is accepted, and writes that into the configuration. */
export async function acceptFinding(
  server: Server,
  { uri, configuration, rule, keywords, everywhere }: FindingToAccept,
): Promise<void> {
  const message = Uri.parse(uri);
  const subject = keywords.length > 0 ? `${rule} for ${keywords.join(', ')}` : rule;
  const answer = await window.showInputBox({
    title: `Accept ${subject} in ${everywhere ? 'all files' : fileName(message)}`,
    prompt: `Why is it accepted? The reason is kept in ${NAME}.`,
    placeHolder: 'Agreed in the ICD, section 4',
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? 'A reason is needed.' : undefined),
  });
  if (answer === undefined) return;

  const file = configurationFor(message, configuration);
  const files = everywhere ? undefined : [patternFor(pathUnder(file, message))];
  const reason = answer.trim();
  const entries = (keywords.length > 0 ? keywords : [undefined]).map((keyword) => ({
    rule,
    keyword,
    files,
    reason,
  }));
  await addEntries(server, file, 'accept', entries, {
    saved: `Accepted ${subject}.`,
    unsaved: `Save ${NAME} to accept ${subject}.`,
    failed: 'Nothing was accepted',
  });
}
