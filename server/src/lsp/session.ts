/** What the handlers share: the open documents, and a way to work on them without holding up the others. */
import {
  LSPErrorCodes,
  ResponseError,
  TextDocumentContentChangeEvent,
  TextDocuments,
} from 'vscode-languageserver';
import type {
  CancellationToken,
  ClientCapabilities,
  Connection,
  Range,
  TextEdit,
} from 'vscode-languageserver';
import { NO_RULES } from '../api/check';
import { FRAGMENTS, OpenDocument, type Replacement } from '../api/editing';
import type { Span, Task } from '../api/sources';
import type { Host } from './host';
import type { InitializationOptions, Requests } from './protocol';
import { Settings } from './settings';

/** In bytes. Blocks take far longer to read than records, so each slice starts small and doubles while time is left. */
const FIRST_STEP = 1 << 12;
const MAX_STEP = 1 << 17;
const SLICE_MS = 8;

export class TextBuffer {
  constructor(
    readonly uri: string,
    readonly languageId: string,
    public version: number,
    readonly document: OpenDocument,
  ) {}

  range({ start, end }: Span): Range {
    const { text } = this.document;
    return { start: text.positionAt(start), end: text.positionAt(end) };
  }

  span({ start, end }: Range): Span {
    const { text } = this.document;
    return { start: text.offsetAt(start), end: text.offsetAt(end) };
  }

  edits(replacements: readonly Replacement[]): TextEdit[] {
    return replacements.map((replacement) => ({ range: this.range(replacement), newText: replacement.text }));
  }
}

export class Session {
  capabilities: ClientCapabilities = {};
  options: InitializationOptions = {};
  readonly settings: Settings;
  readonly buffers: TextDocuments<TextBuffer>;
  private lastPause = Promise.resolve();

  constructor(
    readonly connection: Connection,
    private readonly host: Host,
  ) {
    this.settings = new Settings(this, host);
    this.buffers = new TextDocuments({
      create: (uri, languageId, version, text) =>
        new TextBuffer(uri, languageId, version, new OpenDocument(text, undefined, { eager: FRAGMENTS })),
      update(buffer, changes, version) {
        for (const change of changes) {
          buffer.document.edit(
            change.text,
            TextDocumentContentChangeEvent.isIncremental(change) ? change.range : undefined,
          );
        }
        buffer.version = version;
        return buffer;
      },
    });
  }

  /** Only our own client has the `ccsdsNav` commands, and only it names a rules page. */
  get hasOurCommands(): boolean {
    return Boolean(this.options.rulesPage);
  }

  /** A fault in one request is logged and answered, and harms no other. */
  guarded<Params extends unknown[], Result>(
    handler: (...params: Params) => Result | Promise<Result>,
  ): (...params: Params) => Promise<Result> {
    return async (...params) => {
      try {
        return await handler(...params);
      } catch (error) {
        if (!(error instanceof ResponseError)) this.log(error);
        throw error;
      }
    };
  }

  log(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }

  onRequest<Method extends keyof Requests>(
    method: Method,
    handler: (
      params: Requests[Method][0],
      token: CancellationToken,
    ) => Requests[Method][1] | Promise<Requests[Method][1]>,
  ): void {
    this.connection.onRequest(method, this.guarded(handler));
  }

  /** Those who pause go on one at a time, so that a new request waits for one slice, not for one of each. */
  pause(): Promise<void> {
    return (this.lastPause = this.lastPause.then(() => this.host.pause()));
  }

  /** The open document, once it has been read: all of it, or enough to look at `range`. Edits may come meanwhile. */
  async read(uri: string, token?: CancellationToken, range?: Range): Promise<TextBuffer | undefined> {
    for (;;) {
      const found = this.buffers.get(uri) && (await this.settings.of(uri));
      const buffer = this.buffers.get(uri);
      if (buffer && found) buffer.document.rules = found.isIgnored ? NO_RULES : found.rules;
      if (!buffer || workAWhile(buffer.document)) return buffer;
      const span = range && buffer.span(range);
      if (span && buffer.document.isChunked(span.start) && buffer.document.isChunked(span.end)) return buffer;
      await this.pause();
      throwIfCancelled(token);
    }
  }

  /** Runs a task in slices. With `buffer`, it is given up if that is edited. */
  async run<Result>(
    task: Task<Result>,
    token?: CancellationToken,
    { buffer, onProgress }: { buffer?: TextBuffer; onProgress?: (done: number) => void } = {},
  ): Promise<Result> {
    const version = buffer?.version;
    for (let due = Date.now() + SLICE_MS; ;) {
      const step = task.next();
      if (step.done) return step.value;
      if (Date.now() < due) continue;
      onProgress?.(step.value);
      await this.pause();
      throwIfCancelled(token);
      if (buffer?.version !== version) throw contentModified();
      due = Date.now() + SLICE_MS;
    }
  }
}

/** Whether all has been read. */
function workAWhile(document: OpenDocument): boolean {
  const due = Date.now() + SLICE_MS;
  for (let step = FIRST_STEP; !document.work(step); step = Math.min(2 * step, MAX_STEP))
    if (Date.now() >= due) return false;
  return true;
}

export function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
}

export function throwIfCancelled(token: CancellationToken | undefined): void {
  if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
}
