/** The attributes that belong to XML itself, and to no message. */
import type { Attribute } from './events';

/** Namespace declarations and schema hints, which any element may carry. */
export function isXmlOwn({ name }: Attribute): boolean {
  return (
    name === 'xmlns' || name === 'nil' || /^(?:xmlns|xsi|xml):|:(?:nil|\w*[sS]chemaLocation)$/.test(name)
  );
}
