/** The table's example for a keyword, where it suits the message that is being written. */
import { SECOND_OBJECT_EXAMPLES } from '../../standards/cdm/examples';
import type { Keyword } from '../../standards/table';
import type { Context } from './context';

/** Whether the cursor is in the second object of a conjunction, or at its start if `isBeginning`. */
export function isSecondObject({ plan, chain }: Context, isBeginning: boolean): boolean {
  const segment = chain.find(({ group }) => group.id === 'segment');
  if (plan.table.type !== 'CDM' || !segment) return false;
  const isFirstDone = isBeginning && chain.some(({ group }) => group.id === 'data');
  return segment !== chain[0].blocks('segment')[0] || isFirstDone;
}

export function exampleFor({ name, example }: Keyword, context: Context): string | undefined {
  if (name === 'DEFINE' && example && context.chain.at(-1)!.all(name).includes(example)) return undefined;
  return (isSecondObject(context, name === 'OBJECT') && SECOND_OBJECT_EXAMPLES[name]) || example;
}
