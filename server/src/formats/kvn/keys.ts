/** Reads the `KEY =` that begins an observation or a telemetry record, in place. */
import type { Layout } from '../../reading/layout';
import type { Run } from '../../reading/run';
import { BLANK, type Window } from '../../values/bytes';
import { Literal } from '../../values/literal';

const EQUALS = 0x3d;

export interface Key {
  layout: Layout;
  /** Up to and with its `=`. */
  written: Literal;
}

export class Keys {
  /** For each layout, the key that followed it last time. Keys mostly come round in a fixed order. */
  private successors: (Key | undefined)[] = [];
  private sources: unknown;

  keyAt(run: Run, window: Window, at: number, previous: Layout): Key | undefined {
    const expected = this.sources === run.sources ? this.successors[previous.index] : undefined;
    return expected?.written.isAt(window, at) ? expected : this.learn(run, window, at, previous);
  }

  private learn(run: Run, window: Window, at: number, previous: Layout): Key | undefined {
    if (this.sources !== run.sources) {
      this.sources = run.sources;
      this.successors = [];
    }
    const { bytes } = window;
    let end = at;
    while (bytes[end] > BLANK && bytes[end] < 0x7f && bytes[end] !== EQUALS) end++;
    const layout = end > at ? run.layoutFor(window.text(at, end)) : undefined;
    while (bytes[end] === BLANK) end++;
    if (!layout || bytes[end] !== EQUALS) return undefined;
    return (this.successors[previous.index] = { layout, written: new Literal(window, at, end + 1) });
  }
}
