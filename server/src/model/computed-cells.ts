/** Writes computed numbers and times: their digits go straight into a batch's bytes. */
import { AstroError } from '../astro/errors';
import type { RecordBatch } from '../reading/batch';
import { BatchBuilder } from '../reading/batch-builder';
import type { Span } from '../reading/events';
import type { RecordLayout } from '../standards/table';
import { decode, toUtf8 } from '../values/bytes';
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

/** A number or a time is written backwards from here, into `scratch`. */
const NUMBER_END = 40;
const scratch = new Uint8Array(NUMBER_END);
const scratchView = new DataView(scratch.buffer);

/** The digits of 0000 to 9999, the first in the highest byte. */
const FOUR_DIGITS = Uint32Array.from({ length: 10_000 }, (_, value) =>
  [1000, 100, 10, 1].reduce((bytes, unit) => (bytes << 8) | (ZERO + (Math.floor(value / unit) % 10)), 0),
);

/** Eight digits of a whole number under 1e8, before `end`. */
function putWord(end: number, value: number): void {
  const high = (value / 10_000) | 0;
  scratchView.setUint32(end - 8, FOUR_DIGITS[high]);
  scratchView.setUint32(end - 4, FOUR_DIGITS[(value | 0) - 10_000 * high]);
}

/** At least `count` digits of a whole number, before `end`. Zeros may be written ahead of them. */
function putDigits(end: number, value: number, count: number): void {
  const high = count > WORD_DIGITS ? Math.floor(value / WORD) : 0;
  putWord(end, value - high * WORD);
  if (count > WORD_DIGITS) putWord(end - WORD_DIGITS, high);
}

function digitsIn(whole: number): number {
  let count = 1;
  for (let limit = 10; whole >= limit; limit *= 10) count++;
  return count;
}

/** With fewer decimals if there would be more than 16 digits. Gives its start in `scratch`. */
function putFixed(value: number, wantedDecimals: number): number {
  const size = Math.abs(value);
  if (!(size < 1e15)) throw new AstroError(`A computed value, ${value}, is too large to be sound.`);
  const whole = Math.floor(size);
  const digits = digitsIn(whole);
  const decimals = Math.min(wantedDecimals, MAX_DIGITS - digits);
  const unit = powerOfTen(decimals);
  const fraction = Math.round((size - whole) * unit);
  if (fraction === unit) return putFixed(Math.sign(value) * (whole + 1), wantedDecimals);
  const point = decimals > 0 ? NUMBER_END - decimals - 1 : NUMBER_END;
  putDigits(NUMBER_END, fraction, decimals);
  if (decimals > 0) scratch[point] = POINT;
  putDigits(point, whole, digits);
  scratch[point - digits - 1] = MINUS;
  return point - digits - (value < 0 && whole + fraction > 0 ? 1 : 0);
}

/** For a keyword's value. */
export function fixedText(value: number, decimals: number): string {
  return decode(scratch, putFixed(value, decimals), NUMBER_END);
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
  /** The text of the latest day, up to its T. */
  private date: Uint8Array = new Uint8Array(0);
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
    if (time.day !== this.day) this.startDay(time);
    const point = decimals > 0 ? NUMBER_END - decimals - 1 : NUMBER_END;
    putDigits(NUMBER_END, time.femtosecond / unit, decimals);
    if (decimals > 0) scratch[point] = POINT;
    const minutes = Math.min(Math.floor(time.second / 60), 1439);
    // As the digits hh0mm0ss, whose zeros then become colons.
    putWord(point, Math.floor(minutes / 60) * 1e6 + (minutes % 60) * 1e3 + time.second - 60 * minutes);
    scratch[point - 6] = scratch[point - 3] = COLON;
    const start = point - CLOCK_LENGTH - this.date.length;
    scratch.set(this.date, start);
    this.addBytes(scratch, start, NUMBER_END, NaN);
  }

  /** Starts a record with the time of one in another batch, as that is written. */
  beginAs(batch: RecordBatch, record: number): void {
    this.begin(batch.layout(record), batch.place(record), batch.time(record, this.time));
    this.copyCells(batch, record, 0, 1);
  }

  /** The cell's number stays unrounded, so that a further operation adds no error. */
  addFixed(value: number, decimals: number): void {
    this.addBytes(scratch, putFixed(value, decimals), NUMBER_END, value);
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
    this.date = toUtf8(text.slice(0, -CLOCK_LENGTH));
    this.day = time.day;
  }
}
