/** "Did you mean": how near two words are, whatever their case. */

const MAX_SLIPS = 3;

/** Gives up with a number above `limit` as soon as the distance is sure to exceed it. */
function distanceWithin(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      let cost = Math.min(replaced, previous[column] + 1, current[column - 1] + 1);
      if (row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]) {
        cost = Math.min(cost, twoBack[column - 2] + 1);
      }
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return limit + 1;
    twoBack = previous;
    previous = current;
  }
  return previous[b.length];
}

/**
 * The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
 * Any distance above `limit` is given as `limit + 1`, which keeps long input cheap.
 */
export function editDistance(a: string, b: string, limit = 32): number {
  return Math.min(distanceWithin(a.toUpperCase(), b.toUpperCase(), limit), limit + 1);
}

/** A short word is near almost any other, so it is allowed fewer slips. */
function plausibleSlips(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  if (length < 2) return 0;
  return length < 6 ? 1 : length < 12 ? 2 : MAX_SLIPS;
}

/** Every candidate that is plausibly what was meant, and as near as any other. */
export function allClosest(word: string, candidates: Iterable<string>): string[] {
  let nearest: string[] = [];
  let least = MAX_SLIPS;
  for (const candidate of candidates) {
    const limit = Math.min(least, plausibleSlips(word, candidate));
    if (Math.abs(word.length - candidate.length) > limit) continue;
    const distance = editDistance(word, candidate, limit);
    if (distance > limit) continue;
    if (distance < least) nearest = [];
    least = distance;
    nearest.push(candidate);
  }
  return nearest;
}

/** The candidate that was most likely meant, if any is near enough. The first wins a tie. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  return allClosest(word, candidates).at(0);
}
