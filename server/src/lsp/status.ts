import type { ServerCapabilities } from 'vscode-languageserver';
import { messageTemplates } from '../api/editing';
import { formatNamed } from '../api/sources';
import type { Session } from './session';

export function serveStatus(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/status', async ({ uri }, token) => {
    const start = { line: 0, character: 0 };
    const document = (await session.read(uri, token, { start, end: start }))?.document;
    if (!document?.first) return null;
    const { encoding, otherFormat, first } = document;
    const { type, title, draft } = first.table;
    const format = otherFormat && formatNamed(otherFormat).title;
    return { type, version: first.version, encoding, format, title, draft };
  });
  session.onRequest('ccsdsNav/templates', messageTemplates);
  return {};
}
