/** The lines of a window, for the JSON, CSV and TLE readers. */
import { CR, LF, type Window } from '../values/bytes';

/** The line that Markdown puts above and below text that is copied from a chat or a README. */
export const CODE_FENCE = /^```\w*$/;

export function afterLineEnds({ bytes }: Window, at: number): number {
  while (bytes[at] === LF || bytes[at] === CR) at++;
  return at;
}

export function lineEnd({ bytes, end }: Window, at: number): number {
  while (at < end && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}
