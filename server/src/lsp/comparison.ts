import type { CancellationToken } from 'vscode-languageserver';
import { comparisonTask, decodedSource } from '../api/comparison';
import type { DiffSource } from '../api/diff';
import type { Source } from '../api/sources';
import type { ComparedFile, ComparisonRequests } from './comparison-protocol';
import { progressTo } from './progress';
import type { Session } from './session';
import { parseUri } from './uris';

const METHOD = 'ccsdsNav/compare';
type Request = ComparisonRequests[typeof METHOD];

interface Opened {
  source: Source;
  close?(): void;
}

/** Where the host has a disk. */
type OpenPath = (path: string) => Opened;

function open(session: Session, { uri, text }: ComparedFile, openPath: OpenPath | undefined): Opened {
  if (text !== undefined) return { source: decodedSource(text) };
  const buffer = session.buffers.get(uri);
  if (buffer) return { source: buffer.document.text.snapshot() };
  if (!openPath) throw new Error('the document is not open');
  return openPath(parseUri(uri).fsPath);
}

async function compare(
  session: Session,
  { a, b, zoom, workDoneToken }: Request[0],
  token: CancellationToken,
  openPath: OpenPath | undefined,
): Promise<Request[1]> {
  const opened: Opened[] = [];
  try {
    const sides: DiffSource[] = [];
    for (const file of [a, b]) {
      const { rules } = await session.settings.of(file.uri);
      opened.push(open(session, file, openPath));
      sides.push({ source: opened[sides.length].source, rules });
    }
    const onProgress = progressTo(session, workDoneToken, sides[0].source.size + sides[1].source.size);
    const { hardBodyRadius } = session.settings;
    return await session.run(comparisonTask(sides[0], sides[1], { zoom, hardBodyRadius }), token, {
      onProgress,
    });
  } finally {
    for (const each of opened) each.close?.();
  }
}

export function comparing(openPath?: OpenPath): (session: Session) => void {
  return (session) => session.onRequest(METHOD, (params, token) => compare(session, params, token, openPath));
}
