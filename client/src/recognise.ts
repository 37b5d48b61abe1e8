/** A first look at a document, so that the server is started and told only about likely messages. */
import formats from '../../syntaxes/formats.json';

export const KVN_LANGUAGE = 'ccsds-kvn';

/** How many characters at the start of a document are looked at. */
export const HEAD_LENGTH = 8192;

const VERSION_LINE = /^[^\S\r\n\u2028\u2029]*CCSDS_[A-Z]{3}_VERS\s*=/m;
const PROLOGUE = /<!--[^]*?-->|<[?!][^>]*>/g;
const ROOT = /^\s*<(?:[\w.-]+:)?(?:ndm|o[pmec]m|a[pec]m|[tcr]dm|nhm)[\s>]/i;
// Other vocabularies have a <cdm> or a <tdm> too.
const EVIDENCE = /ccsds|ndmxml|CREATION_DATE/i;

/** The language that suits a text which starts like this; undefined when it is not a message. */
export function messageLanguage(head: string): typeof KVN_LANGUAGE | 'xml' | undefined {
  if (!/^\s*</.test(head)) return VERSION_LINE.test(head) ? KVN_LANGUAGE : undefined;
  const elements = head.replace(PROLOGUE, '');
  return ROOT.test(elements) && EVIDENCE.test(elements) ? 'xml' : undefined;
}

const SIGNATURES = formats.signatures.map(({ source, flags }) => new RegExp(source, flags));
/** Extensions for CSV and TLE name their languages as they please. */
const DATA_LANGUAGE = /^(?:ccsds-kvn|plaintext|tle)$|json|[ct]sv/;

/** With the dot, as the Explorer has them. */
export const EXTENSIONS = formats.extensions.flatMap((each) => [`.${each}`, `.${each.toUpperCase()}`]);

/** Whether its content is worth a look. A program or a manual that quotes a TLE is not. */
export function mayBeOtherFormat(languageId: string, path: string): boolean {
  return DATA_LANGUAGE.test(languageId) || EXTENSIONS.some((extension) => path.endsWith(extension));
}

/** Whether a text that starts like this is in one of the formats besides KVN and XML. */
export function isOtherFormat(head: string): boolean {
  return SIGNATURES.some((signature) => signature.test(head));
}
