import { detect } from '../encodings/detect';
import { scannedInput } from '../encodings/input';
import { writeEncoded } from '../encodings/write';
import type { Format } from '../format';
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
