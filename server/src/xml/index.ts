import { writeEncoded } from '../document/conversions/encoding';
import { detect } from '../document/detect';
import type { Format } from '../formats/format';
import { scannedInput } from '../formats/scanned-input';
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
