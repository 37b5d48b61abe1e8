import type { Window } from '../values/bytes';

/** Turns bytes into items for a reader. One for each encoding. */
export interface Scanner {
  /**
   * Reads one line or element at `at`, or the well-formed records that start before `until`, and gives the offset
   * in the window to go on from. Unless the window is final, it holds a token of the greatest length beyond
   * `until`. It gives `at` itself only when it has just ended a message, and `STOP` when it cannot go on.
   */
  step(window: Window, at: number, until: number): number;
  /** The document ends at `offset`. */
  finish(offset: number): void;
  /** Its own state allows a checkpoint. */
  readonly settled: boolean;
  /** Plain data, without positions. */
  save(): object;
  restore(state: object): void;
}

export const STOP = -1;
