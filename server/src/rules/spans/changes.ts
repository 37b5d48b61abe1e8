/** Finding where a value that should stay fixed changes between segments. */
import type { Field } from '../../reading/events';
import { valueKey } from '../../standards/registries';
import { isFirstTime } from '../memory';
import type { RuleContext } from '../rule';

/**
 * The keyword's first value in the message, if this one differs. Each new value counts once, so that one
 * wrong first segment does not put a finding on all the others.
 */
export function changedFrom(field: Field | undefined, context: RuleContext): string | undefined {
  if (!field?.text || !isFirstTime(`${field.name}=${valueKey(field.text)}`, context)) return undefined;
  const first = context.recall(field.name);
  if (first === undefined) context.remember(field.name, field.text);
  return first;
}
