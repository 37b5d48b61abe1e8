import type { Block } from '../../reading/events';

/** The metadata of the two objects; undefined when there are more or fewer. */
export function bothObjects(message: Block): readonly [Block, Block] | undefined {
  const [first, second, third] = message.blocks('metadata');
  return first && second && !third ? [first, second] : undefined;
}

/** The keyword's value in upper case, if it is one that the table allows. */
export function allowedValue(block: Block, name: string): string | undefined {
  const field = block.field(name);
  const value = field?.text.toUpperCase();
  return field?.keyword?.values?.find((allowed) => allowed === value);
}
