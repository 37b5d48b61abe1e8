/** Writes computed numbers and times: their digits go straight into a batch's bytes. */
import { AstroError } from '../astro/errors';
import type { RecordBatch } from '../reading/batch';
import { BatchBuilder } from '../reading/batch-builder';
import type { Span } from '../reading/events';
import type { RecordLayout } from '../standards/table';
import { decode } from '../values/bytes';
import { emptyInstant, type Instant } from '../values/instant';
import { powerOfTen } from '../values/scan-number';
import { roundTime, writeTime } from '../values/time-arithmetic';

/** Of a position, a velocity and an acceleration in km and s: a micrometre, and what moves it that far in 1000 s. */
export const STATE_DECIMALS = [9, 9, 9, 12, 12, 12, 15, 15, 15];

/** CCSDS 502.0-B-3, 7.5.6. */
const MAX_DIGITS = 16;
/** So many digits fit a 32-bit integer. */
const WORD_DIGITS = 8;
const WORD = 1e8;
const FEMTO_DIGITS = 15;
const [ZERO, POINT, MINUS, COLON] = [0x30, 0x2e, 0x2d, 0x3a];
const CLOCK_LENGTH = 'hh:mm:ss'.length;

const scratch = new Uint8Array(40);

/** Exactly `count` digits of a whole number, from `at` on. Gives their end. */
function putDigits(bytes: Uint8Array, at: number, value: number, count: number): number {
  if (count > WORD_DIGITS) {
    const high = Math.floor(value / WORD);
    return putDigits(
      bytes,
      putDigits(bytes, at, high, count - WORD_DIGITS),
      value - high * WORD,
      WORD_DIGITS,
    );
  }
  for (let rest = value | 0, place = at + count - 1; place >= at; place--) {
    const tens = (rest / 10) | 0;
    bytes[place] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + count;
}

function digitsIn(whole: number): number {
  let count = 1;
  for (let limit = 10; whole >= limit; limit *= 10) count++;
  return count;
}

/** Into `scratch`, with fewer decimals if there would be more than 16 digits. Gives the length. */
function putFixed(value: number, wantedDecimals: number): number {
  const size = Math.abs(value);
  if (!(size < 1e15)) throw new AstroError(`A computed value, ${value}, is too large to be sound.`);
  let whole = Math.floor(size);
  const decimals = Math.min(wantedDecimals, MAX_DIGITS - digitsIn(whole));
  const unit = powerOfTen(decimals);
  let fraction = Math.round((size - whole) * unit);
  if (fraction === unit) [whole, fraction] = [whole + 1, 0];
  let at = 0;
  if (value < 0 && whole + fraction > 0) scratch[at++] = MINUS;
  at = putDigits(scratch, at, whole, digitsIn(whole));
  if (decimals === 0) return at;
  scratch[at] = POINT;
  return putDigits(scratch, at + 1, fraction, decimals);
}

/** For a keyword's value. */
export function fixedText(value: number, decimals: number): string {
  return decode(scratch, 0, putFixed(value, decimals));
}

/** With all 16 digits, as a covariance needs to stay positive definite. */
export function scientificText(value: number): string {
  if (!Number.isFinite(value)) throw new AstroError(`A computed value, ${value}, is too large to be sound.`);
  return value.toExponential(MAX_DIGITS - 1).replace(/e([+-])(\d)$/, 'e$10$2');
}

/** The fewest decimals that give a time exactly, to the femtosecond. */
export function decimalsOfTime({ femtosecond }: Instant): number {
  let decimals = 0;
  while (femtosecond % powerOfTen(FEMTO_DIGITS - decimals) !== 0) decimals++;
  return decimals;
}

export class ComputedBatchBuilder extends BatchBuilder {
  /** The text of the latest date, whose day is written once for all its times. */
  private readonly date = new Uint8Array(48);
  private clockAt = 0;
  private day = NaN;
  private readonly time = emptyInstant();

  /** The time system and the form are those of the times that it is to write. */
  constructor(
    private readonly timeSystem?: string,
    private readonly form: 'calendar' | 'dayOfYear' = 'calendar',
  ) {
    super();
  }

  /** Starts a record, and writes its time, rounded to so many decimals (15 at most). */
  beginAt(layout: RecordLayout, place: Span, exact: Instant, decimals: number): void {
    const unit = powerOfTen(FEMTO_DIGITS - decimals);
    const isRound = exact.femtosecond % unit === 0 && exact.rest === '';
    const time = isRound ? exact : roundTime(exact, decimals, this.timeSystem);
    this.begin(layout, place, time);
    if (time.relative) return this.addText(writeTime(time, decimals, this.timeSystem), NaN);
    const { date } = this;
    if (time.day !== this.day) this.startDay(time);
    const minutes = Math.min(Math.floor(time.second / 60), 1439);
    let at = putDigits(date, this.clockAt, Math.floor(minutes / 60), 2);
    date[at] = COLON;
    at = putDigits(date, at + 1, minutes % 60, 2);
    date[at] = COLON;
    at = putDigits(date, at + 1, time.second - 60 * minutes, 2);
    date[at] = POINT;
    if (decimals > 0) at = putDigits(date, at + 1, time.femtosecond / unit, decimals);
    this.addBytes(date, 0, at, NaN);
  }

  /** Starts a record with the time of one in another batch, as that is written. */
  beginAs(batch: RecordBatch, record: number): void {
    this.begin(batch.layout(record), batch.place(record), batch.time(record, this.time));
    this.copyCells(batch, record, 0, 1);
  }

  /** The cell's number stays unrounded, so that a further operation adds no error. */
  addFixed(value: number, decimals: number): void {
    this.addBytes(scratch, 0, putFixed(value, decimals), value);
  }

  addScientific(value: number): void {
    this.addText(scientificText(value), value);
  }

  /** The first `width` of position, velocity and acceleration, in km and s. */
  addState(values: ArrayLike<number>, width: number): void {
    for (let column = 0; column < width; column++) this.addFixed(values[column], STATE_DECIMALS[column]);
  }

  private startDay(time: Instant): void {
    const text = writeTime({ ...time, second: 0, femtosecond: 0 }, 0, this.timeSystem, this.form);
    for (let at = 0; at < text.length; at++) this.date[at] = text.charCodeAt(at);
    this.clockAt = text.length - CLOCK_LENGTH;
    this.day = time.day;
  }
}
