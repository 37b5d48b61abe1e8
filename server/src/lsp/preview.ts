import type { ServerCapabilities } from 'vscode-languageserver';
import { previewTask } from '../api/editing';
import type { Session } from './session';

export function servePreview(session: Session): ServerCapabilities {
  session.onRequest('ccsdsNav/preview', async ({ uri, line, zoom, hardBodyRadius: chosen }, token) => {
    const buffer = await session.read(uri, token);
    if (!buffer) return null;
    const hardBodyRadius = chosen ?? session.settings.hardBodyRadius;
    return session.run(previewTask(buffer.document, { line, zoom, hardBodyRadius }), token, { buffer });
  });
  return {};
}
