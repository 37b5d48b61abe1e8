import type { ServerCapabilities } from 'vscode-languageserver';
import { messageTemplates } from '../api/editing';
import type { Session } from './session';

export function serveStatus(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/status', async ({ uri }, token) => {
    const start = { line: 0, character: 0 };
    const document = (await session.read(uri, token, { start, end: start }))?.document;
    if (!document?.first || !document.encoding) return null;
    const { table, version } = document.first;
    return { type: table.type, version, encoding: document.encoding, title: table.title, draft: table.draft };
  });
  session.onRequest('ccsdsNav/templates', messageTemplates);
  return {};
}
