/** Reads well-formed data lines in place. It stops at the first line that is anything else, and reports nothing. */
import { MAX_TOKEN_LENGTH } from '../../reading/limits';
import type { Run } from '../../reading/run';
import { BLANK, CR, LF, TAB, type Window } from '../../values/bytes';
import { Keys } from './keys';

export class KvnRecords {
  private readonly keys = new Keys();

  scan(run: Run, window: Window, from: number, until: number, maxLength = MAX_TOKEN_LENGTH): number {
    if (run.sources.length === 0) return from;
    run.batch.scanIn(window.bytes, window.view, window.base);
    for (let isFull = true; isFull; run.flush()) {
      from = this.fillBatch(run, window, from, until, maxLength);
      isFull = run.batch.isFull;
    }
    return from;
  }

  private fillBatch(run: Run, window: Window, from: number, until: number, maxLength: number): number {
    const { bytes, base } = window;
    const { batch } = run;
    const { ends } = batch;
    const isKeyed = run.sources[0].key !== undefined;
    let layout = run.lastLayout ?? run.layout(0);
    while (from < until && !batch.isFull) {
      let at = from;
      while (bytes[at] === BLANK) at++;
      const start = base + at;
      if (isKeyed) {
        const key = this.keys.keyAt(run, window, at, layout);
        if (!key) return from;
        layout = key.layout;
        at += key.written.length;
        while (bytes[at] === BLANK) at++;
      }
      const most = layout.source.rest ? batch.maxWidth : layout.kinds.length;
      let count = 0;
      let end: number;
      let byte: number;
      let hasTab = false;
      do {
        if (count === most) return from;
        count = batch.scan(at, layout, count, most);
        if (count < 0) return from;
        at = end = ends[batch.nextCell + count - 1];
        for (byte = bytes[at]; byte === BLANK || byte === TAB; byte = bytes[++at])
          if (byte === TAB) hasTab = true;
      } while (at > end && byte > BLANK);
      if ((byte !== LF && byte !== CR) || at - from > maxLength || !layout.allows(count)) return from;
      if (!run.countStyles(layout, count, hasTab)) return from;
      batch.add(layout, count, start, base + end, start);
      from = byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    }
    return from;
  }
}
