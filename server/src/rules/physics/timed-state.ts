/** The states of an ephemeris as rows of numbers, which a rule can keep between records and segments. */
import { stateAt, type State } from '../../astro/vector';
import type { DataBatch } from '../../reading/events';

export interface TimedState extends State {
  seconds: number;
}

/** Seconds, then X to Z_DOT. */
export type Row = number[];

export function unknownRow(): Row {
  return [NaN, NaN, NaN, NaN, NaN, NaN, NaN];
}

/** A record that cannot be read has NaN for its time. */
export function fillRow(row: Row, batch: DataBatch, at: number, seconds: number): Row {
  const { values, firstCells, complete } = batch;
  row[0] = complete ? seconds : NaN;
  for (let column = 1; column < 7; column++) row[column] = complete ? values[firstCells[at] + column] : NaN;
  return row;
}

export function timedState(row: Row): TimedState {
  return { seconds: row[0], ...stateAt(row, 1) };
}

const FINEST_PLACE = -15;
const PLACES = [
  1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 100,
  1e3, 1e4, 1e5, 1e6,
];

/** One unit of the last digit, in the coarsest of three cells. A zero says nothing, since it is often printed short. */
export function coarsestPlace({ values, lastDigits }: DataBatch, from: number): number {
  let digit = FINEST_PLACE;
  for (let cell = from; cell < from + 3; cell++) {
    if (lastDigits[cell] > digit && values[cell] !== 0) digit = lastDigits[cell];
  }
  return PLACES[Math.min(digit - FINEST_PLACE, PLACES.length - 1)];
}
