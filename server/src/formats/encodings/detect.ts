/** What a file is, by its content and never by its name. */
import type { Encoding } from '../../standards/table';
import { decode, fromUtf8 } from '../../values/bytes';
import { keptWith } from '../../values/memo';
import { editDistance } from '../../values/spelling';
import { beginsWithHeader, tablesFitting, TELLING_LENGTH } from '../kvn/versionless';
import { readBytes, type Source } from '../source';
import { isRootName } from '../xml/vocabulary';

/** How far into a file the message may begin. */
export const HEAD_LENGTH = 1 << 16;
const USUAL_HEAD_LENGTH = 1024;

export type Detection =
  | { encoding: Encoding }
  /** `seems` is a sentence. `isDamaged` if it was surely meant for a message. */
  | { encoding: undefined; seems: string; isXml: boolean; isDamaged: boolean };

const SIGNATURES: readonly [start: string, what: string][] = [
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['PK\x03\x04', 'a ZIP archive or an Office document; unpack it or save it as text first'],
  ['BZh', 'compressed with bzip2; unpack it first'],
  ['\xfd7zXZ', 'compressed with xz; unpack it first'],
  ['%PDF', 'a PDF document, not a navigation message'],
  ['{\\rtf', 'rich text; save it as plain text first'],
  ['\xff\xfe\0\0', 'saved as UTF-32; save it as UTF-8 first'],
  ['\0\0\xfe\xff', 'saved as UTF-32; save it as UTF-8 first'],
  ['DAF/', 'a SPICE kernel, not a navigation message'],
];

const TAR_MARK_AT = 257;

const LOOKS: readonly [pattern: RegExp, what: string][] = [
  [/^\s*stk\.v\.[^]*BEGIN\s+AzElMask/i, 'an STK terrain mask'],
  [/^\s*stk\.v\.[^]*BEGIN\s+Ephemeris/i, 'an STK ephemeris'],
  [/^\s*stk\.v\./i, 'an STK data file'],
  [/^1 [\w ]{5}[UCS ] .{50,}\r?\n2 [\w ]{5} /m, 'a two-line element set'],
  [/^\s*[[{]\s*[{"\]]/, 'JSON'],
  [/(?:^[^\n]*\b|[\n,]"?)MEAN_MOTION"?,/, 'CSV'],
  [/^#[a-d][PV]\d{4}/, 'an SP3 orbit'],
];

/** KVN that has been mangled as a whole. Read as it is, every line would be a mistake of its own. */
const MANGLINGS: readonly [pattern: RegExp, seems: string][] = [
  [
    /^\s*CCSDS_\w{3}_VERS[^\r\n]*CREATION_DATE *=[^\r\n]*ORIGINATOR/,
    'The message has lost its line breaks; each keyword must start a line.',
  ],
  [
    /^CCSDS_\w{3}_VERS *=3D/m,
    'The message is encoded for e-mail, with =3D for "="; save it from a mail program first.',
  ],
  [
    /^"CCSDS_\w{3}_VERS *=[^"\r\n]*"[\r\n]/,
    'The lines are in quotes, as a spreadsheet saves them; remove the quotes.',
  ],
];

function firstElement(head: string): string | undefined {
  const closers = new Map([
    ['<?', '?>'],
    ['<!--', '-->'],
  ]);
  const next = /<\?|<!--|<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([A-Za-z_][\w.\u00c0-\u1fff\ufffd-]*)/g;
  for (let match = next.exec(head); match; match = next.exec(head)) {
    if (match[1]) return match[1];
    const closer = closers.get(match[0]);
    const end = closer ? head.indexOf(closer, next.lastIndex) : -1;
    // What is never closed is passed over, so that the scanner gets to say so.
    if (end >= 0) next.lastIndex = end;
    else closers.delete(match[0]);
  }
  return undefined;
}

function versionLineAt(head: string): number {
  for (const match of head.matchAll(
    /^[^\S\r\n\u2028\u2029]*(\w{3,7}[_ ]?\w{2,4}[_ ]?\w{3,7})[^\S\r\n]*(?:[=:]|\d\.\d)/gm,
  )) {
    const name = match[1].toUpperCase();
    if (
      name.length > 11 &&
      editDistance(name.replace(/[_ ][A-Z]{3}[_ ]V/, '_XXX_V'), 'CCSDS_XXX_VERS', 4) <=
        (/^CCSDS.*VERS$/.test(name) ? 4 : 2)
    ) {
      return match.index;
    }
  }
  return -1;
}

function encodingOf(head: string): Encoding | undefined {
  if (/^CCSDS_[A-Z]{3}_VERS *=/.test(head)) return 'kvn';
  if (isRootName(/^<\?xml[^?>]*\?>\s*<([a-z]{3})\s/.exec(head)?.[1] ?? '')) return 'xml';
  const isMarkup = /^\s*</.test(head) && !/^<{7}/.test(head);
  if (!isMarkup && versionLineAt(head.replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, '')) >= 0) return 'kvn';
  const start = isMarkup ? 0 : head.search(/^\s?<(?:\?xml|(?:\w+:)?\w{3}\s+(?:xmlns|id=))/m);
  return start >= 0 && isRootName(firstElement(head.slice(start)) ?? '') ? 'xml' : undefined;
}

/** Some of these hold a message's text as it is, which must not be taken for the file's own. */
function containerOf(bytes: Uint8Array): string | undefined {
  const has = (mark: string, at: number): boolean => {
    for (let index = 0; index < mark.length; index++)
      if (bytes[at + index] !== mark.charCodeAt(index)) return false;
    return true;
  };
  if (has('\0ustar', TAR_MARK_AT - 1)) return 'a tar archive; unpack it first';
  return SIGNATURES.find(([mark]) => has(mark, 0))?.[1];
}

function describe(bytes: Uint8Array, head: string): string {
  if (head.trim() === '' && bytes.length < HEAD_LENGTH) return 'The file is empty.';
  if (/^>[> ]*(?:CCSDS_\w{3}_VERS|<\?xml)/m.test(head))
    return 'The message is quoted as in an e-mail; remove the ">" from the start of each line.';
  if (bytes.subarray(0, USUAL_HEAD_LENGTH).includes(0))
    return 'The file is binary, not a navigation message.';
  const element = /^\s*</.test(head) ? firstElement(head) : undefined;
  if (element?.toLowerCase() === 'html') return 'The file is a web page, not a navigation message.';
  if (element)
    return `The file is XML, but <${element.slice(0, 40)}> is not the root of a navigation message.`;
  const look = LOOKS.find(([pattern]) => pattern.test(head.slice(0, 4 * USUAL_HEAD_LENGTH)));
  if (look) return `The file seems to be ${look[1]}, not a navigation message.`;
  return 'A navigation message must begin with its version line, such as CCSDS_OPM_VERS = 3.0.';
}

function examine(source: Source): Detection {
  let bytes = readBytes(source, 0, USUAL_HEAD_LENGTH);
  const container = containerOf(bytes);
  if (container)
    return { encoding: undefined, seems: `The file is ${container}.`, isXml: false, isDamaged: false };
  const start = fromUtf8(bytes);
  const mangling = MANGLINGS.find(([pattern]) => pattern.test(start));
  if (mangling) return { encoding: undefined, seems: mangling[1], isXml: false, isDamaged: true };
  let encoding = encodingOf(start);
  if (encoding) return { encoding };
  bytes = readBytes(source, 0, HEAD_LENGTH);
  const head = decode(bytes);
  encoding = encodingOf(head);
  if (encoding) return { encoding };
  const isXml = /^\s*</.test(head);
  const isDamaged = beginsWithHeader(head.slice(0, TELLING_LENGTH));
  if (isDamaged && tablesFitting(decode(bytes, 0, Math.min(bytes.length, TELLING_LENGTH))).length > 0)
    return { encoding: 'kvn' };
  return { encoding: undefined, seems: describe(bytes, head), isXml, isDamaged };
}

const examineOnce = keptWith(examine);

/** Each file of a folder is asked about twice. One that is all in memory cannot have changed meanwhile. */
export function detect(source: Source): Detection {
  return source.bytes ? examineOnce(source) : examine(source);
}

/** Whether a file that is found in a folder was meant for KVN or XML. */
export function isMeantForEncoding(source: Source): boolean {
  const detection = detect(source);
  if (detection.encoding === undefined) return detection.isDamaged;
  if (/^\s*(?:CCSDS_|<)/.test(fromUtf8(readBytes(source, 0, 16)))) return true;
  // A manual or a program that quotes a message is not one.
  const [before] = fromUtf8(readBytes(source, 0, HEAD_LENGTH)).split(/^(?:CCSDS_\w{3}_VERS|<\?xml)/m, 1);
  return !/^```|(?:"""|'''|= `)\\?\r?\n$/m.test(before);
}
