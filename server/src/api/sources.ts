/** Bytes to read, places in them, and work that can pause. */
export { formatNamed, formatOf } from '../formats';
export { detect, isMeantForEncoding } from '../formats/encodings/detect';
export { locate, type Range } from '../formats/locate';
export type { Write } from '../formats/output';
export { isMeantForMessage, otherFormatOf } from '../formats/recognise';
export { readBytes, type Source } from '../formats/source';
export { storing } from '../formats/utf16';
export type { Span } from '../reading/events';
export { ByteList, decode, fromUtf8 } from '../values/bytes';
export type { Task } from '../values/task';
