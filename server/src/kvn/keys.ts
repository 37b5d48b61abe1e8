/** Reads the `KEY =` that begins an observation or a telemetry record, in place. */
import type { Layout } from '../message/layout';
import type { Run } from '../message/run';
import { BLANK, type Window } from '../values/bytes';

const EQUALS = 0x3d;

function hasKey(bytes: Uint8Array, at: number, { key }: Layout): boolean {
  for (let index = 0; index < key.length; index++) if (bytes[at + index] !== key[index]) return false;
  const next = bytes[at + key.length];
  return next === BLANK || next === EQUALS;
}

/** Where the values start, given the end of the key; -1 if no `=` follows. */
export function afterEquals(bytes: Uint8Array, at: number): number {
  while (bytes[at] === BLANK) at++;
  if (bytes[at++] !== EQUALS) return -1;
  while (bytes[at] === BLANK) at++;
  return at;
}

export class Keys {
  /** For each layout, the one that followed it last time. Keys mostly come round in a fixed order. */
  private successors: (Layout | undefined)[] = [];
  private sources: unknown;

  layoutAt(run: Run, window: Window, at: number, previous: Layout): Layout | undefined {
    if (this.sources !== run.sources) {
      this.sources = run.sources;
      this.successors = [];
    }
    const { bytes } = window;
    const expected = this.successors[previous.index];
    if (expected && hasKey(bytes, at, expected)) return expected;
    let end = at;
    while (bytes[end] > BLANK && bytes[end] !== EQUALS) end++;
    const layout = end > at ? run.layoutFor(window.text(at, end)) : undefined;
    if (!layout || !hasKey(bytes, at, layout)) return undefined;
    return (this.successors[previous.index] = layout);
  }
}
