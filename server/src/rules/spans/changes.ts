/** Finding where a value that should stay fixed changes between segments. */
import type { Field } from '../../message/model';
import type { RuleContext } from '../rule';

/** Case, and blanks against underscores, make no difference to a text (CCSDS 502.0-B-3, 7.5.3 and 7.5.9). */
function normalized(text: string): string {
  return text.toUpperCase().replace(/[ _]+/g, ' ');
}

/**
 * The keyword's first value in the message, if this one differs. Each new value counts once, so that one
 * wrong first segment does not put a finding on all the others.
 */
export function changedFrom(field: Field | undefined, context: RuleContext): string | undefined {
  if (!field?.text) return undefined;
  const seen = `${field.name}=${normalized(field.text)}`;
  if (context.recall(seen) !== undefined) return undefined;
  context.remember(seen, 'seen');
  const first = context.recall(field.name);
  if (first === undefined) context.remember(field.name, field.text);
  return first;
}
