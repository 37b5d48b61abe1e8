import type { Instant } from './instant';
import { scanClock, scanTime } from './scan-time';

/** Of the longer form of a date, with its T. */
const DATE_LENGTH = 11;

/** Reads the times of records, which mostly have the same date as the one before. */
export class TimeScanner {
  /** The last date's bytes, in two overlapping words. NaN equals nothing. */
  private head = NaN;
  private tail = 0;
  private day = 0;
  private clockAt = 0;

  constructor(private readonly elapsed: boolean) {}

  /** As `scanTime`. */
  scan(bytes: Uint8Array, view: DataView, at: number, into: Instant): number {
    const { length } = bytes;
    if (at + DATE_LENGTH > length) return -1;
    const head = view.getFloat64(at, true);
    const tail = view.getInt32(at + DATE_LENGTH - 4, true);
    if (head === this.head && tail === this.tail) {
      into.relative = false;
      into.day = this.day;
      return scanClock(bytes, at + this.clockAt, length, into);
    }
    const end = scanTime(bytes, at, length, into, this.elapsed);
    if (end < 0) return end;
    this.head = head;
    this.tail = tail;
    this.day = into.day;
    this.clockAt = bytes.indexOf(0x54, at) - at;
    return end;
  }
}
