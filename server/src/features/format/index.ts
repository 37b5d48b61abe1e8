/** Formatting changes nothing but the white space outside values and comments. */
import { detect } from '../../document/detect';
import type { Task } from '../../document/read';
import { readBytes, type Source } from '../../document/source';
import { Output, type Write } from '../../message/output';
import type { Replacement } from '../../message/surroundings';
import { ByteList, fromUtf8 } from '../../values/bytes';
import type { Change } from './change';
import { formatKvn } from './kvn';
import { formatXml } from './xml';

const PAGE = 1 << 18;
/** An editor applies one large edit far sooner than a great many small ones. */
export const MAX_EDITS = 5000;

export interface Formatted {
  /** How many runs of white space differ. */
  changes: number;
  /** From here on, XML that is not well formed was left as it is. */
  brokenAt: number | undefined;
}

export function* formatTask(source: Source, change: Change = (): void => {}): Task<Formatted> {
  const result: Formatted = { changes: 0, brokenAt: undefined };
  const counting: Change = (start, end, text) => {
    result.changes++;
    change(start, end, text);
  };
  const { encoding } = detect(source);
  if (encoding === 'kvn') yield* formatKvn(source, counting);
  if (encoding === 'xml') result.brokenAt = yield* formatXml(source, counting);
  return result;
}

/** Copies a source from `at` on, with the changes that it is told of. */
class Copier {
  readonly output: Output;
  private page: Uint8Array = new Uint8Array(0);
  private pageStart = 0;

  constructor(
    private readonly source: Source,
    write: Write,
    public at = 0,
  ) {
    this.output = new Output(write);
  }

  change(start: number, end: number, text: string): void {
    this.copyTo(start);
    this.output.text(text);
    this.at = end;
  }

  copyTo(end: number): void {
    while (this.at < end) {
      if (this.at >= this.pageStart + this.page.length) {
        this.pageStart = this.at;
        this.page = readBytes(this.source, this.at, this.at + PAGE);
        if (this.page.length === 0) return;
      }
      const stop = Math.min(end, this.pageStart + this.page.length);
      this.output.copy(this.page, this.at - this.pageStart, stop - this.pageStart);
      this.at = stop;
    }
  }
}

/** Writes the whole formatted text, if any of it differs or `always`. */
export function* writeFormattedTask(source: Source, write: Write, always: boolean): Task<Formatted> {
  let copier = always ? new Copier(source, write) : undefined;
  const result = yield* formatTask(source, (start, end, text) =>
    (copier ??= new Copier(source, write)).change(start, end, text),
  );
  copier?.copyTo(Infinity);
  copier?.output.flush();
  return result;
}

/** For an editor. Beyond `MAX_EDITS`, one last replacement holds all the rest. */
export function* formatEditsTask(source: Source): Task<Replacement[]> {
  const edits: Replacement[] = [];
  const bytes = new ByteList();
  let rest: { start: number; copier: Copier } | undefined;
  yield* formatTask(source, (start, end, text) => {
    if (edits.length < MAX_EDITS) edits.push({ start, end, text });
    else {
      rest ??= { start, copier: new Copier(source, (more) => bytes.add(more), start) };
      rest.copier.change(start, end, text);
    }
  });
  if (!rest) return edits;
  rest.copier.output.flush();
  return [...edits, { start: rest.start, end: rest.copier.at, text: fromUtf8(bytes.joined()) }];
}
