/** The states of an ephemeris as rows of plain numbers, which a rule can keep between records and segments. */
import { stateAt, type State } from '../../astro/vector';
import type { DataRecord } from '../../reading/events';
import type { Stretch } from '../../reading/stretch';
import { secondsOf, type Timeline } from '../spans/timeline';

export interface TimedState extends State {
  seconds: number;
}

/** Seconds, then X to Z_DOT. */
export type Row = number[];

export function unknownRow(): Row {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** A record that cannot be read has NaN for its time. */
export function fillRow(row: Row, record: DataRecord, seconds: number): Row {
  const { values, complete } = record;
  row[0] = complete ? seconds : NaN;
  for (let column = 1; column < 7; column++) row[column] = complete ? values[column] : NaN;
  return row;
}

export function timedState(row: Row): TimedState {
  return { seconds: row[0], ...stateAt(row, 1) };
}

export function firstStateOf({ first, values }: Stretch, timeline: Timeline): TimedState {
  return { seconds: secondsOf(first, timeline), ...stateAt(values, 1) };
}
