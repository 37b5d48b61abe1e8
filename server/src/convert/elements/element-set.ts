/** An OMM laid flat, as TLE, JSON and CSV hold it. */
import type { Span } from '../../message/model';
import type { Output } from '../../message/output';
import type { Group, Keyword } from '../../standards/table';
import type { Window } from '../../values/bytes';
import type { Note, Remarks } from '../notes';

export const VERSION_KEY = 'CCSDS_OMM_VERS';
export const COMMENT_KEY = 'COMMENT';
export const UNKNOWN = 'UNKNOWN';

export interface Value extends Span {
  text: string;
  /** Known only for a value that was read from a message. */
  keyword?: Keyword;
  group?: Group;
}

export interface ElementSet extends Span {
  /** By keyword. The comments are the lines of one value. */
  values: Map<string, Value>;
}

export interface SetReader {
  /** Reads the line, row or object at `at`, and gives the index after it; Infinity to give up. */
  step(window: Window, at: number): number;
  finish?(offset: number): void;
}

/** Sees every set twice: all are surveyed before the first is written. */
export interface SetWriter {
  /** `onUnfit` hears each reason why the format cannot hold the set at all. Such a set is not given to `write`. */
  survey(set: ElementSet, remarks: Remarks, onUnfit: (reason: Note) => void): void;
  write(set: ElementSet, output: Output): void;
  finish?(output: Output): void;
}

export function newSet({ start, end }: Span): ElementSet {
  return { start, end, values: new Map() };
}

export function addValue({ values }: ElementSet, name: string, value: Value, { losses }: Remarks): void {
  const earlier = values.get(name);
  if (!earlier) values.set(name, value);
  else if (name === COMMENT_KEY) earlier.text += `\n${value.text}`;
  else losses.add('repeated', value, `${name} is given twice, and there is room for only one.`);
}

export function noteGatheredComments({ values }: ElementSet, { notices }: Remarks): void {
  const comment = values.get(COMMENT_KEY);
  if (comment && comment.group?.id !== 'header')
    notices.addOnce('comments', comment, 'The comments of all blocks are gathered under one COMMENT.');
}

/** Every keyword of a group, in order. */
export function keywordsOf({ children }: Group): Keyword[] {
  return children.flatMap((child) =>
    child.kind === 'group' ? keywordsOf(child) : child.kind === 'keyword' ? [child] : [],
  );
}
