/** Values that only the user can give. */
import type { Note } from './notes';

/** By keyword, in capitals, as `--set` gives them. */
export type GivenValues = Readonly<Record<string, string>>;

export interface WantedValue {
  keyword: string;
  /** What it is, and who asks for it. Plain text. */
  description: string;
  /** Values to offer. */
  choices?: readonly string[];
  /** No other value than the `choices` will do. */
  isClosed?: boolean;
  example?: string;
}

/** A reason for a refusal that a value from the user would remove. */
export interface Request extends Note {
  wanted: WantedValue;
}

export function requestFor(wanted: WantedValue, { start, end }: Pick<Note, 'start' | 'end'>): Request {
  const { keyword, description, choices, isClosed } = wanted;
  const value = isClosed && choices ? choices.join('|') : '...';
  return { start, end, wanted, message: `${keyword} is needed (--set ${keyword}=${value}). ${description}` };
}

/** Each keyword once. */
export function wantedValues(notes: readonly (Note | Request)[]): WantedValue[] {
  const wanted = notes.flatMap((note) => ('wanted' in note ? [note.wanted] : []));
  return wanted.filter(({ keyword }, at) => wanted.findIndex((each) => each.keyword === keyword) === at);
}

/** Names that `--set` takes for a reader's sake, and that no message has. */
export function isReadersKeyword(name: string): boolean {
  return /^(?:SATELLITE|TIME_ZERO|\w+_UNIT)$/.test(name);
}
