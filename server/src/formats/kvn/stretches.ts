/** Gathers plain data lines into a stretch. */

import type { Run } from '../../reading/run';
import { StretchBuffer, suitsStretch } from '../../reading/stretch';
import { BLANK, CR, LF, type Window } from '../../values/bytes';
import { emptyInstant } from '../../values/instant';
import type { Keys } from './keys';

/** Whether the run is long, and its last record could have been in a stretch. */
export function comesInStretches(run: Run): boolean {
  const { block, sources, record } = run;
  return (
    block.recordCount >= run.longAt &&
    record.layoutIndex < sources.length &&
    suitsStretch(run.layout(record.layoutIndex), record.count)
  );
}

export class Stretches {
  readonly stretch = new StretchBuffer();
  private readonly time = emptyInstant();

  constructor(private readonly keys: Keys) {}

  /** Gives the offset after the last line that joined. */
  scan(run: Run, window: Window, from: number, until: number, maxLength: number): number {
    const { stretch, time } = this;
    const { record, sources } = run;
    const { bytes, view } = window;
    const isKeyed = sources[0].key !== undefined;
    let layout = run.layout(record.layoutIndex);
    stretch.restart(record.count, sources.length);
    while (from < until) {
      let at = from;
      while (bytes[at] === BLANK) at++;
      if (isKeyed) {
        const key = this.keys.keyAt(run, window, at, layout);
        if (!key) break;
        layout = key.layout;
        at += key.written.length;
        while (bytes[at] === BLANK) at++;
      }
      at = record.times.scan(bytes, view, at, time);
      if (at < 0 || bytes[at] !== BLANK) break;
      while (bytes[++at] === BLANK);
      at = stretch.scan(layout, time, view, at);
      if (at < 0) break;
      while (bytes[at] === BLANK) at++;
      const byte = bytes[at];
      if ((byte !== LF && byte !== CR) || at - from > maxLength) break;
      stretch.accept(layout, from);
      from = byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    }
    return from;
  }
}
