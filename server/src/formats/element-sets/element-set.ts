/** An OMM laid flat, as TLE, JSON and CSV hold it. */
import type { Span } from '../../reading/events';
import type { Group, Keyword } from '../../standards/table';
import type { Window } from '../../values/bytes';
import { shortened } from '../../values/text';
import type { DecimalMark } from '../decimal-mark';
import { SHOWN_LENGTH } from '../limits';
import type { Note, Remarks } from '../notes';
import type { Output } from '../output';

export const VERSION_KEY = 'CCSDS_OMM_VERS';
export const COMMENT_KEY = 'COMMENT';
export const UNKNOWN = 'UNKNOWN';

/** From a TLE, JSON or CSV, its span is that of its text in the source, without quotes or padding. */
export interface Value extends Span {
  text: string;
  /** Where JSON or CSV names it. */
  key?: Span;
  /** That of its column in a table. */
  unit?: string;
  /** Known only for a value that was read from a message. */
  keyword?: Keyword;
  group?: Group;
}

export interface ElementSet extends Span {
  /** By keyword. The comments are the lines of one value. */
  values: Map<string, Value>;
  /** Why it cannot be converted at all. */
  faults: Note[];
  /** That of the table that it stands in. */
  decimalMark?: DecimalMark;
}

export interface SetReader {
  /** Reads a line, an object or some rows at `at`, and gives the index after them; Infinity to give up. */
  step(window: Window, at: number): number;
  finish?(offset: number): void;
}

export type SetReaderClass = new (remarks: Remarks, onSet: (set: ElementSet) => void) => SetReader;

/** Sees every set twice: all are surveyed before the first is written. */
export interface SetWriter {
  /** `onUnfit` hears each reason why the format cannot hold the set at all. Such a set is not given to `write`. */
  survey(set: ElementSet, remarks: Remarks, onUnfit: (reason: Note) => void): void;
  write(set: ElementSet, output: Output): void;
  finish?(output: Output): void;
}

export function newSet({ start, end }: Span): ElementSet {
  return { start, end, values: new Map(), faults: [] };
}

export function addFault({ faults }: ElementSet, { start, end }: Span, message: string): void {
  faults.push({ start, end, message });
}

/** For a line or a row from which no value can be read. */
export function faultySet(at: Span, message: string): ElementSet {
  const set = newSet(at);
  addFault(set, at, message);
  return set;
}

export function addValue(set: ElementSet, name: string, value: Value): void {
  const earlier = set.values.get(name);
  if (!earlier) set.values.set(name, value);
  else if (name === COMMENT_KEY)
    set.values.set(name, { ...earlier, end: value.end, text: `${earlier.text}\n${value.text}` });
  else
    addFault(set, value, `${shortened(name, SHOWN_LENGTH)} is given twice, and there is room for only one.`);
}

export function noteGatheredComments({ values }: ElementSet, { notices }: Remarks): void {
  const comment = values.get(COMMENT_KEY);
  if (comment && comment.group?.id !== 'header')
    notices.addOnce('comments', comment, 'The comments of all blocks are gathered under one COMMENT.');
}
