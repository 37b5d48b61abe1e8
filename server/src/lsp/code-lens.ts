import type { CodeLens, Command, ServerCapabilities } from 'vscode-languageserver';
import { lensPlaces, lensTexts } from '../api/editing';
import type { Span, Task } from '../api/sources';
import { contentModified, type Session, type TextBuffer } from './session';

/**
 * A message of more bytes than this is not summarised until typing has paused for so long. Nor is a CDM, whose
 * probability is one step that findings must not wait for.
 */
const LONG_MESSAGE = 1 << 20;
const TYPING_PAUSE_MS = 400;

interface Deferred {
  uri: string;
  version: number;
  message: Span;
  part: number;
}

/** The lenses of one message share one reading of it. */
interface Known {
  version: number;
  radius: number | undefined;
  texts: Map<number, Promise<string[]>>;
}

export function serveCodeLens(session: Session): ServerCapabilities {
  const { connection, settings } = session;
  const known = new WeakMap<TextBuffer, Known>();

  function command(title: string, uri: string, line: number): Command {
    if (!session.hasOurCommands) return { title, command: '' };
    return { title, command: 'ccsdsNav.openPreview', arguments: [uri, line] };
  }

  async function afterPause(buffer: TextBuffer, task: Task<string[]>): Promise<string[]> {
    const { version } = buffer;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (buffer.version !== version) throw contentModified();
    return session.run(task, undefined, { buffer });
  }

  function textsOf(buffer: TextBuffer, message: Span): Promise<string[]> {
    const [{ version }, radius] = [buffer, settings.hardBodyRadius];
    let entry = known.get(buffer);
    if (entry?.version !== version || entry.radius !== radius)
      known.set(buffer, (entry = { version, radius, texts: new Map() }));
    if (!entry.texts.has(message.start)) {
      const task = lensTexts(buffer.document, message, radius);
      const isCostly =
        message.end - message.start > LONG_MESSAGE || buffer.document.first?.table.type === 'CDM';
      entry.texts.set(
        message.start,
        isCostly ? afterPause(buffer, task) : session.run(task, undefined, { buffer }),
      );
    }
    return entry.texts.get(message.start)!;
  }

  connection.onCodeLens(
    session.guarded(async ({ textDocument: { uri } }, token) => {
      const buffer = await session.read(uri, token);
      if (!buffer) return [];
      const { version } = buffer;
      const places = await session.run(lensPlaces(buffer.document), token, { buffer });
      return places.map(({ offset, ...place }): CodeLens => {
        const range = buffer.range({ start: offset, end: offset });
        if ('text' in place) return { range, command: command(place.text, uri, range.start.line) };
        return { range, data: { uri, version, ...place } satisfies Deferred };
      });
    }),
  );

  connection.onCodeLensResolve(
    session.guarded(async (lens: CodeLens) => {
      if (!lens.data) return lens;
      const { uri, version, message, part } = lens.data as Deferred;
      const buffer = await session.read(uri);
      if (buffer?.version !== version) throw contentModified();
      const title = (await textsOf(buffer, message))[part] ?? '';
      return { ...lens, command: command(title, uri, lens.range.start.line) };
    }),
  );

  let radius = settings.hardBodyRadius;
  settings.onChange(() => {
    if (radius === settings.hardBodyRadius) return;
    radius = settings.hardBodyRadius;
    if (session.capabilities.workspace?.codeLens?.refreshSupport)
      connection.sendRequest('workspace/codeLens/refresh').catch((error: unknown) => session.log(error));
  });

  return { codeLensProvider: { resolveProvider: true } };
}
