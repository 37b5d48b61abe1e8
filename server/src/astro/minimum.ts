export interface Sample {
  at: number;
  value: number;
}

/** Three samples in order, of which the middle one is the least. At the end of a range, two are the same. */
export type Bracket<S extends Sample> = readonly [S, S, S];

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 100;

/** Golden-section search: narrows a bracket until `isNarrow`, and gives its least sample. */
export function minimumIn<S extends Sample>(
  bracket: Bracket<S>,
  sample: (at: number) => S,
  isNarrow: (bracket: Bracket<S>) => boolean,
): S {
  for (let step = 0; step < MAX_STEPS && !isNarrow(bracket); step++) {
    const [left, least, right] = bracket;
    const goesRight = right.at - least.at > least.at - left.at;
    const next = sample(least.at + GOLDEN_SHARE * ((goesRight ? right : left).at - least.at));
    if (next.value < least.value) bracket = goesRight ? [least, next, right] : [left, next, least];
    else bracket = goesRight ? [left, least, next] : [next, least, right];
  }
  return bracket[1];
}
