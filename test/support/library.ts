import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The examples that have no error, and a form in both encodings. */
export const EXAMPLES = readdirSync(join(__dirname, '../../examples')).filter(
  (name) => /\.[a-z]{2}m$/.test(name) && !/mistakes|draft/.test(name),
);

export function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw.');
}
