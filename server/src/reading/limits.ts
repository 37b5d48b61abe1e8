/** Bounds that keep time linear and memory flat, whatever the input. */

/** In bytes: a KVN line, or an XML tag, value, comment or record. */
export const MAX_TOKEN_LENGTH = 1 << 20;

/** In one record. It leaves room for the largest count of an NHM mnemonic. */
export const MAX_VALUES = 20_000;
export const TOO_MANY_VALUES = 'This record has more than 20,000 values, so the file is not read beyond it.';

/** Of XML elements that are not in the tables. */
export const MAX_DEPTH = 64;

/** In one XML tag. */
export const MAX_ATTRIBUTES = 256;

/** When a message counts as long, so that the reader starts to forget where earlier things stood. */
export interface LongMessage {
  /** Until it has this many lines or elements, a message is matched to its table as a whole. */
  items: number;
  /** Until a run has this many records, its block keeps its positions. */
  records: number;
}

export const LONG_MESSAGE: LongMessage = { items: 200, records: 64 };
