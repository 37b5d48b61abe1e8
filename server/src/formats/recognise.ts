/** Which files are ours, among those that nobody has named. */
import { MESSAGE_TYPES } from '../standards/catalog';
import { fromUtf8 } from '../values/bytes';
import { formatOf, FORMATS, WRITTEN_FORMATS, type FormatId } from '.';
import { isMeantForEncoding } from './encodings/detect';
import type { Format } from './format';
import { readBytes, type Source } from './source';

const SIGNATURE_LENGTH = 8192;

/** That of a source which is neither KVN nor XML, and so is checked but never fixed or laid out. */
export function otherFormatOf(source: Source): Format<FormatId> | undefined {
  const format = formatOf(source);
  return format?.id === 'kvn' || format?.id === 'xml' ? undefined : format;
}

/** Whether a file that is found in a folder is ours to report on. */
export function isMeantForMessage(source: Source): boolean {
  if (isMeantForEncoding(source)) return true;
  const head = fromUtf8(readBytes(source, 0, SIGNATURE_LENGTH)).replace(/^\ufeff/, '');
  return FORMATS.some((format) => format.signature?.test(head) && format.detect(source));
}

/** What the editor's client needs in order to know the files without a server. */
export function formatSignatures(): {
  signatures: { source: string; flags: string }[];
  extensions: string[];
  /** The extension is that of an OEM. */
  written: { id: FormatId; title: string; extension: string }[];
} {
  const extensions = FORMATS.flatMap((format) => [
    ...MESSAGE_TYPES.map((type) => format.extension(type)),
    ...(format.otherExtensions ?? []),
  ]);
  return {
    signatures: FORMATS.flatMap(({ signature }) =>
      signature ? { source: signature.source, flags: signature.flags } : [],
    ),
    extensions: [...new Set(extensions)].sort(),
    written: WRITTEN_FORMATS.map(({ id, title, extension }) => ({ id, title, extension: extension('OEM') })),
  };
}
