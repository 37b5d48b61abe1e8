import { writeEncoded } from '../document/conversions/encoding';
import { detect } from '../document/detect';
import type { Format } from '../formats/format';
import { scannedInput } from '../formats/scanned-input';
import { KvnWriter } from './writer';

export const kvn: Format<'kvn'> = {
  id: 'kvn',
  title: 'KVN',
  extension: (type) => type.toLowerCase(),
  detect: (source) => detect(source).encoding === 'kvn',
  *read(source) {
    yield 0;
    return scannedInput(source, 'kvn');
  },
  write: (input, settings, write) =>
    writeEncoded(input, settings, write, 'kvn', (output) => new KvnWriter(output)),
};
