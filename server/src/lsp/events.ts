/** The table of conjunction events, from files on disk. Only in Node. */
import { basename } from 'node:path';
import { WorkDoneProgress, type CancellationToken } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import {
  EventAssessor,
  eventCells,
  eventColumns,
  eventDetails,
  groupByEvent,
  messageFacts,
  type Gathered,
  type RankedEvent,
} from '../api/events';
import type { Task } from '../api/sources';
import { counted } from '../api/text';
import { filesUnder, gatherFile } from '../disk/conjunction-files';
import { statsOf } from '../disk/descriptors';
import type { Found } from '../disk/walk';
import type { EventsRequests, EventsTable, MessagePlace } from './events-protocol';
import { throwIfCancelled, type Session } from './session';
import { parseUri } from './uris';

type Params = EventsRequests['ccsdsNav/events'][0];

/** In percent: the part of the progress that goes to reading. The rest goes to the probabilities. */
const READING_SHARE = 25;

/** What one table has read and computed. A request that is cancelled keeps its work for the next. */
interface View {
  files: Map<string, { version: string; gathered: Gathered }>;
  assessor: EventAssessor;
  events: Map<string, RankedEvent>;
}

function versionOf(path: string): string {
  const stats = statsOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/** `line` counts from 1. */
function placeOf({ path, line = 1 }: { path: string; line?: number }): MessagePlace {
  return { uri: URI.file(path).toString(), name: basename(path), line: line - 1 };
}

/** Yields how many files are done. */
function* readChanges({ files: known }: View, files: readonly Found[]): Task<Gathered[]> {
  const gathered: Gathered[] = [];
  for (const file of files) {
    const version = versionOf(file.path);
    let entry = known.get(file.path);
    if (entry?.version !== version) {
      entry = { version, gathered: yield* gatherFile(file, gathered.length) };
      known.set(file.path, entry);
    }
    yield gathered.push(entry.gathered);
  }
  const present = new Set(files.map(({ path }) => path));
  for (const path of known.keys()) if (!present.has(path)) known.delete(path);
  return gathered;
}

async function tableOf(
  session: Session,
  view: View,
  { uris, workDoneToken }: Params,
  token: CancellationToken,
): Promise<EventsTable> {
  let shown = -1;
  /** `task` yields a count up to `total`, which takes the progress from `from` to `to` percent. */
  async function run<Result>(
    task: Task<Result>,
    message: string,
    total: number,
    from: number,
    to: number,
  ): Promise<Result> {
    const onProgress = (done: number): void => {
      const percentage = Math.floor(from + ((to - from) * done) / total);
      if (workDoneToken === undefined || percentage <= shown) return;
      shown = percentage;
      void session.connection.sendProgress(WorkDoneProgress.type, workDoneToken, {
        kind: 'report',
        percentage,
        message,
      });
    };
    try {
      return await session.run(task, token, { onProgress });
    } finally {
      // This closes the file that a cancelled task was reading.
      task.return(undefined as Result);
    }
  }

  const { files, skipped } = filesUnder(uris.map((uri) => parseUri(uri).fsPath));
  const reading = `Reading ${counted(files.length, 'file')}`;
  const gathered = await run(readChanges(view, files), reading, files.length, 0, READING_SHARE);
  const groups = groupByEvent(gathered.flatMap(({ messages }) => messages));
  const computing = `Computing ${counted(groups.length, 'event')}`;
  const events = await run(view.assessor.rank(groups), computing, groups.length, READING_SHARE, 100);
  throwIfCancelled(token);
  view.events = new Map(events.map((event) => [event.key, event]));
  return {
    columns: eventColumns(),
    rows: events.map(({ key, row }) => ({
      key,
      probability: row.risk?.probability,
      cells: eventCells(row),
      newest: placeOf(row.newest),
    })),
    messages: events.reduce((sum, { messages }) => sum + messages.length, 0),
    skipped: [...skipped, ...gathered.flatMap((each) => each.skipped)].map(({ path, reason }) => ({
      ...placeOf({ path }),
      reason,
    })),
  };
}

export function serveEvents(session: Session): void {
  const views = new Map<string, View>();

  session.onRequest('ccsdsNav/events', (params, token) => {
    const radius = params.hardBodyRadius ?? session.settings.hardBodyRadius;
    const view = views.get(params.view) ?? {
      files: new Map(),
      assessor: new EventAssessor(radius),
      events: new Map(),
    };
    if (view.assessor.radius !== radius) view.assessor = new EventAssessor(radius);
    views.set(params.view, view);
    return tableOf(session, view, params, token);
  });

  session.onRequest('ccsdsNav/eventHistory', async ({ view: name, key }, token) => {
    const view = views.get(name);
    const event = view?.events.get(key);
    if (!view || !event) return null;
    const history = await session.run(view.assessor.history(event), token);
    const messages = history.map((each) => ({
      ...placeOf(each),
      facts: messageFacts(each),
    }));
    return { key, ...eventDetails(event.row, history), messages };
  });

  session.onRequest('ccsdsNav/closeEvents', ({ view }) => {
    views.delete(view);
    return null;
  });
}
