import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import { comparisonTask, decodedSource } from '../api/comparison';
import type { DiffSource } from '../api/diff';
import type { Source } from '../api/sources';
import type { ComparedFile, ComparisonRequests } from './comparison-protocol';
import { earthOf } from './ephemeris';
import { progressTo } from './progress';
import type { Session } from './session';
import { parseUri } from './uris';

const METHOD = 'ccsdsNav/compare';
type Request = ComparisonRequests[typeof METHOD];

interface Opened {
  source: Source;
  close?(): void;
}

/** Where the host has a disk. A string is the cause of a failure. */
type OpenPath = (path: string) => Opened | string;

function open(
  session: Session,
  { uri, text }: ComparedFile,
  openPath: OpenPath | undefined,
): Opened | string {
  if (text !== undefined) return { source: decodedSource(text) };
  const buffer = session.buffers.get(uri);
  if (buffer) return { source: buffer.document.text.snapshot() };
  return openPath ? openPath(parseUri(uri).fsPath) : 'the document is not open';
}

async function compare(
  session: Session,
  { a, b, zoom, finals, workDoneToken }: Request[0],
  token: CancellationToken,
  openPath: OpenPath | undefined,
): Promise<Request[1]> {
  const earth = earthOf({ finals });
  if (typeof earth === 'string') throw new ResponseError(LSPErrorCodes.RequestFailed, earth);
  const opened: Opened[] = [];
  try {
    const sides: DiffSource[] = [];
    for (const file of [a, b]) {
      const { rules } = await session.settings.of(file.uri);
      const found = open(session, file, openPath);
      if (typeof found === 'string')
        return { unread: `It cannot be read: ${found}.`, side: file === a ? 0 : 1 };
      opened.push(found);
      sides.push({ source: found.source, rules });
    }
    const onProgress = progressTo(session, workDoneToken, sides[0].source.size + sides[1].source.size);
    const { hardBodyRadius } = session.settings;
    return await session.run(comparisonTask(sides[0], sides[1], { zoom, hardBodyRadius, earth }), token, {
      onProgress,
    });
  } finally {
    for (const each of opened) each.close?.();
  }
}

export function comparing(openPath?: OpenPath): (session: Session) => void {
  return (session) => session.onRequest(METHOD, (params, token) => compare(session, params, token, openPath));
}
