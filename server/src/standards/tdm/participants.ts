import type { Keyword } from '../table';

/** A segment has at most five participants (3.3.1.11), and indexed keywords refer to them by number. */
export const PARTICIPANT_NUMBERS: readonly number[] = [1, 2, 3, 4, 5];

export function forEachParticipant(row: (n: number) => Keyword): Keyword[] {
  return PARTICIPANT_NUMBERS.map(row);
}
