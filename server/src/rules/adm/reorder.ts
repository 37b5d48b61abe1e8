import { moveAfter, type Fix } from '../../reading/edits';
import type { Field } from '../../reading/events';

/**
 * Puts neighbouring KVN lines into the order of `names`; lines of one name keep their order.
 * Undefined unless they have just those names.
 */
export function reorder(fields: readonly Field[], names: readonly string[], safe: boolean): Fix | undefined {
  const unplaced = [...fields];
  const sorted: Field[] = [];
  for (const name of names) {
    const at = unplaced.findIndex((field) => field.name === name);
    if (at < 0) return undefined;
    sorted.push(...unplaced.splice(at, 1));
  }
  // The line that must come first stays, and the others gather behind it.
  const [first, ...others] = sorted;
  return {
    title: `Reorder as ${names.join(', ')}`,
    safe,
    edits: others.map((field) => moveAfter(field, first)),
  };
}
