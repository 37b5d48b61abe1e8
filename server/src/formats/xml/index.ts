import { detect } from '../encodings/detect';
import { scannedInput } from '../encodings/input';
import { writeEncoded } from '../encodings/write';
import type { Format } from '../format';
import { XmlWriter } from './writer';

export const xml: Format<'xml'> = {
  id: 'xml',
  title: 'XML',
  extension: () => 'xml',
  detect: (source) => detect(source).encoding === 'xml',
  *read(source) {
    yield 0;
    return scannedInput(source, 'xml');
  },
  write: (input, settings, write) =>
    writeEncoded(
      input,
      settings,
      write,
      'xml',
      (output) => new XmlWriter(output, settings.qualified ?? false),
    ),
};
