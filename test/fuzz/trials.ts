/** Each reader, with its inputs and the properties that it must have. */
import { flatInputs } from './flat-inputs';
import { FLAT_PROPERTIES } from './flat-properties';
import { inputs } from './inputs';
import { PROPERTIES, runsFor } from './properties';

export const READERS = ['kvn', 'xml', 'json', 'csv', 'tle'] as const;

/** `usual` is how many inputs most properties get for one seed. Sets get fewer, as each is converted many times. */
export function trialsOf(reader: (typeof READERS)[number], usual: number) {
  const isEncoding = reader === 'kvn' || reader === 'xml';
  const arbitrary = isEncoding ? inputs(reader) : flatInputs(reader);
  return Object.entries(isEncoding ? PROPERTIES : FLAT_PROPERTIES)
    .map(([name, property]) => ({
      reader,
      name,
      property,
      arbitrary,
      size: isEncoding ? runsFor(name, reader, usual) : usual / 2,
    }))
    .filter(({ size }) => size > 0);
}
