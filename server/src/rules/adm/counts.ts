import type { Field } from '../../reading/events';

/** Undefined unless it is a positive integer: the value rules report anything else. */
export function statedCount(field: Field | undefined): number | undefined {
  const count = field && /^\+?\d+$/.test(field.text) ? Number(field.text) : 0;
  return count > 0 ? count : undefined;
}
