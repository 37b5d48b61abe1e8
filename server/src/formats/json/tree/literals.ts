/** How a value is written in the tree. */
import type { Keyword } from '../../../standards/table';
import { literal } from '../number';
import { KEYS } from './names';

/** An object, if the element would have attributes. `name` is the KVN name. */
export function leafText(
  name: string,
  keyword: Keyword | undefined,
  text: string,
  unit: string | undefined,
): string {
  const attribute = keyword?.xml?.nameAttribute;
  const value = literal(text, keyword);
  if (!attribute && unit === undefined) return value;
  const members = [
    attribute && `"${attribute}": ${JSON.stringify(keyword.prefix ? name.slice(keyword.name.length) : name)}`,
    `"${KEYS.value}": ${value}`,
    unit !== undefined && `"${KEYS.units}": ${JSON.stringify(unit)}`,
  ];
  return `{ ${members.filter(Boolean).join(', ')} }`;
}
