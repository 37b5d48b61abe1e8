/** Gathers plain data lines into a stretch. */
import { Column } from '../message/layout';
import { MAX_RECORD_COUNT } from '../message/model';
import type { Run } from '../message/run';
import { MAX_WIDTH, StretchBuffer } from '../message/stretch';
import { BLANK, CR, LF, type Window } from '../values/bytes';
import { emptyInstant } from '../values/instant';

/** Whether the run is long, and its lines are like the last: a date, and numbers that may have any value. */
export function comesInStretches(run: Run): boolean {
  const { block, sources, record } = run;
  if (block.recordCount < MAX_RECORD_COUNT || sources.length !== 1 || sources[0].key !== undefined)
    return false;
  const layout = run.layout(0);
  const kind: Column = layout.kinds[0];
  return (
    (kind === Column.Time || kind === Column.TimeOrOffset) &&
    !layout.hasRanges &&
    layout.allows(record.count) &&
    record.count > 1 &&
    record.count <= Math.min(MAX_WIDTH, layout.numbersEnd[1])
  );
}

export class Stretches {
  readonly stretch = new StretchBuffer();
  private readonly time = emptyInstant();

  /** Gives the offset after the last line that joined. */
  scan({ record }: Run, { bytes, view }: Window, from: number, until: number, maxLength: number): number {
    const { stretch, time } = this;
    stretch.count = 0;
    stretch.width = record.count;
    while (from < until) {
      let at = from;
      while (bytes[at] === BLANK) at++;
      at = record.times.scan(bytes, view, at, time);
      if (at < 0 || bytes[at] !== BLANK) break;
      while (bytes[++at] === BLANK);
      at = stretch.scan(time, view, at);
      if (at < 0) break;
      while (bytes[at] === BLANK) at++;
      const byte = bytes[at];
      if ((byte !== LF && byte !== CR) || at - from > maxLength) break;
      stretch.accept(time, from);
      from = byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    }
    return from;
  }
}
