/** Tries a property on seeded inputs, and shrinks the first that fails. */
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import type { Input } from './inputs';

/** Only a hang takes this long. */
const HANG_MS = 60_000;

export function tryProperty(
  property: (input: Input) => void,
  inputs: fc.Arbitrary<Input>,
  seed: number,
  numRuns: number,
) {
  // Only a script's time limit can stop a loop that never yields.
  const watched = (input: Input): void => {
    globalThis.attempt = () => property(input);
    runInThisContext('attempt()', { timeout: HANG_MS, displayErrors: false });
  };
  const result = fc.check(fc.property(inputs, watched), { seed, numRuns });
  const failure = result.failed
    ? { input: result.counterexample[0], error: result.errorInstance as Error }
    : undefined;
  return { runs: result.numRuns, failure };
}
