/** Reads plain data lines in place. It stops at the first line that is anything else, and reports nothing. */
import { MAX_TOKEN_LENGTH } from '../../reading/limits';
import type { Observer } from '../../reading/observer';
import type { Run } from '../../reading/run';

import { BLANK, CR, LF, TAB, type Window } from '../../values/bytes';
import { TABS } from '../../values/scan-number';
import { Keys } from './keys';
import { comesInStretches, Stretches } from './stretches';

const MIN_PART_LENGTH = 1 << 14;

export class KvnRecords {
  private readonly keys = new Keys();
  private stretches: Stretches | undefined;

  constructor(private readonly observer: Observer) {}

  scan(run: Run, window: Window, from: number, until: number, maxLength = MAX_TOKEN_LENGTH): number {
    for (let next: number; ; from = next) {
      let end = from;
      if (comesInStretches(run) && this.observer.takesStretches(run)) {
        const stretches = (this.stretches ??= new Stretches(this.keys));
        const { stretch } = stretches;
        end = stretches.scan(run, window, from, until, maxLength);
        const middle = stretch.middle();
        if (middle && this.observer.isQuiet(stretch)) {
          this.scanEach(run, window, from, middle.start, maxLength);
          run.countSkipped(middle.count);
          next = this.observer.silently(() => this.scanEach(run, window, middle.end, end, maxLength));
          continue;
        }
      }
      // Where one stretch has failed the next is likely to, so a longer part is read without trying.
      const limit = Math.min(until, from + Math.max(4 * (end - from), MIN_PART_LENGTH));
      next = this.scanEach(run, window, from, limit, maxLength);
      if (next < limit || next >= until) return next;
    }
  }

  private scanEach(run: Run, window: Window, from: number, until: number, maxLength: number): number {
    const { bytes, base } = window;
    const { record, sources } = run;
    if (sources.length === 0) return from;
    const isKeyed = sources[0].key !== undefined;
    let layout = run.layout(Math.min(record.layoutIndex, sources.length - 1));
    record.scanIn(window);
    while (from < until) {
      let at = from;
      while (bytes[at] === BLANK) at++;
      const start = at;
      if (isKeyed) {
        const key = this.keys.keyAt(run, window, at, layout);
        if (!key) return from;
        layout = key.layout;
        record.keyStart = base + start;
        record.keyEnd = base + start + layout.keyLength;
        at += key.written.length;
        while (bytes[at] === BLANK) at++;
      }
      const most = layout.source.rest ? record.values.length : layout.kinds.length;
      let count = 0;
      let end: number;
      let byte: number;
      let hasTab = false;
      record.hasStyles = false;
      do {
        if (count === most) return from;
        count = record.scan(at, layout, count, most);
        if (count < 0) return from;
        at = end = record.ends[count - 1];
        for (byte = bytes[at]; byte === BLANK || byte === TAB; byte = bytes[++at])
          if (byte === TAB) hasTab = true;
      } while (at > end && byte > BLANK);
      if ((byte !== LF && byte !== CR) || at - from > maxLength) return from;
      if (!layout.allows(count)) return from;
      if (hasTab) record.addStyles(TABS);
      if (!run.takeScanned(layout, count, base + start, base + end)) return from;
      from = byte === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    }
    return from;
  }
}
