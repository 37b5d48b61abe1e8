/** Formatting changes nothing but the white space outside values and comments. */
import { Merger, Patcher } from '../../document/patcher';
import { detect } from '../../formats/encodings/detect';
import type { Write } from '../../formats/output';
import type { Source } from '../../formats/source';
import type { Replacement } from '../../reading/surroundings';
import type { Task } from '../../values/task';
import type { Change } from './change';
import { formatKvn } from './kvn';
import { formatXml } from './xml';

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

/** Writes the whole formatted text, if any of it differs or `always`. */
export function* writeFormattedTask(source: Source, write: Write, always: boolean): Task<Formatted> {
  let patcher = always ? new Patcher(source, write) : undefined;
  const result = yield* formatTask(source, (start, end, text) =>
    (patcher ??= new Patcher(source, write)).replace({ start, end, text }),
  );
  patcher?.finish();
  return result;
}

/** For an editor. Beyond `MAX_EDITS`, one last replacement holds all the rest. */
export function* formatEditsTask(source: Source): Task<Replacement[]> {
  const edits: Replacement[] = [];
  let rest: Merger | undefined;
  yield* formatTask(source, (start, end, text) => {
    if (edits.length < MAX_EDITS) edits.push({ start, end, text });
    else (rest ??= new Merger(source)).replace({ start, end, text });
  });
  return [...edits, ...(rest?.take() ?? [])];
}
