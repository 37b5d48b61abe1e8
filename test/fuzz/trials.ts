/** Each reader, with its inputs and the properties that it must have. */
import { flatInputs } from './flat-inputs';
import { FLAT_PROPERTIES } from './flat-properties';
import { IMPORTED_PROPERTIES, IMPORTED_READERS, importedInputs, isImported } from './imported';
import { inputs } from './inputs';
import { PROPERTIES, runsFor } from './properties';
import { TREE_READERS } from './tree-trials';

export const READERS = [
  'kvn',
  'xml',
  'json',
  'csv',
  'tle',
  'json-tree',
  'space-track',
  ...IMPORTED_READERS,
] as const;

/** `usual` is how many inputs most properties get for one seed. Sets get fewer, as each is converted many times. */
export function trialsOf(reader: (typeof READERS)[number], usual: number) {
  if (isImported(reader) || reader === 'json-tree' || reader === 'space-track') {
    const [arbitrary, properties] = isImported(reader)
      ? [importedInputs(reader), IMPORTED_PROPERTIES]
      : [TREE_READERS[reader].inputs(), TREE_READERS[reader].properties];
    return Object.entries(properties).map(([name, property]) => ({
      reader,
      name,
      property,
      arbitrary,
      size: usual / 2,
    }));
  }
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
