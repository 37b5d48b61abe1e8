/** The times of a table: dates in any spelling with one reading, Julian dates, or seconds from a date. */
import { quoted } from '../../rules/wording';
import { addDecimals, scaleDecimal } from '../../values/decimal';
import { emptyInstant, SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { isElapsedSystem, parseOffset, parseTime } from '../../values/time';
import { dateOf } from '../../values/time-arithmetic';
import { diagnoseTime } from '../../values/time-repair';
import { TimeScanner } from '../../values/time-scanner';
import { readingsOf } from '../decimal-mark';
import type { Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import { dateIn } from '../imported/times';
import type { TableHead } from './table-head';

const TO_SECONDS = { times: BigInt(SECONDS_PER_DAY), over: 1n, power: 0 };
const JD_TO_MJD = '-2400000.5';
/** The year 2200. */
const MAX_DAY = 124_593;

export class TableTimes {
  /** The column of the times. Where a date and a clock have one each, the second is `clockColumn`. */
  readonly column: number;
  readonly clockColumn: number | undefined;
  /** The last time read stands in its cell as the standard writes it. */
  isStandard = false;
  private readonly scanner = new TimeScanner(false);

  constructor(
    private readonly importer: Importer,
    private readonly head: TableHead,
  ) {
    const all = head.columns.flatMap(({ keyword }, at) => (keyword === 'EPOCH' ? at : []));
    const named = (pattern: RegExp): number | undefined =>
      all.find((at) => pattern.test(head.columns[at].name));
    const [date, clock] = [named(/^date$/i), named(/^time$/i)];
    const isPair = date !== undefined && clock !== undefined && head.columns[clock].unit !== 's';
    const dated = all.find((at) => head.columns[at].unit !== 's' && !head.columns[at].timeForm);
    this.column = isPair ? date : (dated ?? all[0]);
    this.clockColumn = isPair ? clock : undefined;
  }

  /** As the name of the column gives it. */
  get timeSystem(): string | undefined {
    const { columns } = this.head;
    return columns[this.column].timeSystem ?? columns[this.clockColumn ?? this.column].timeSystem;
  }

  /** Of a split row. What cannot be read is a fault. */
  timeOf(line: LineCursor, timeSystem: string | undefined): Instant | undefined {
    const { column, clockColumn } = this;
    const time = emptyInstant();
    const end = this.scanner.scan(line.bytes, line.view, line.cells.starts[column], time);
    this.isStandard = end === line.cells.ends[column] && clockColumn === undefined;
    if (this.isStandard) return time;
    const text = line.cell(column) + (clockColumn === undefined ? '' : ` ${line.cell(clockColumn)}`);
    const standard = parseTime(text, isElapsedSystem(timeSystem));
    this.isStandard = standard !== undefined && clockColumn === undefined;
    return standard ?? this.otherTime(line, text, timeSystem);
  }

  private otherTime(line: LineCursor, text: string, timeSystem: string | undefined): Instant | undefined {
    const { importer, head, column } = this;
    const { timeForm, unit } = head.columns[column];
    const fault = (reason: string): undefined =>
      importer.fault('time', line.cellPlace(column), `${quoted(text)} ${reason}.`);
    const numbers = readingsOf(text, head.decimalMark, false);
    if (numbers.length === 1 && timeForm) {
      const days = timeForm === 'JD' ? addDecimals(numbers[0], JD_TO_MJD) : numbers[0];
      const time = parseOffset(scaleDecimal(days ?? '', TO_SECONDS) ?? '');
      return time && time.day >= 0 && time.day < MAX_DAY
        ? { ...time, relative: false, rest: '' }
        : fault(`is no likely ${timeForm}`);
    }
    if (numbers.length === 1 && unit === 's') {
      const seconds = parseOffset(numbers[0]);
      if (!seconds || Math.abs(seconds.day) > MAX_DAY) return fault('is too many seconds');
      const zero = this.zero();
      return zero && dateOf(seconds, zero, timeSystem);
    }
    if (numbers.length > 0)
      return fault('is a number, so the name of its column must say what it counts: MJD, JD or TIME [s]');
    const diagnosis = diagnoseTime(text);
    if (diagnosis.kind === 'ambiguous')
      return fault(`may be ${diagnosis.readings.map(({ date }) => date).join(' or ')}; write the year first`);
    if (diagnosis.kind === 'impossible') return fault(`is no real time: ${diagnosis.cause}`);
    if (diagnosis.kind !== 'misformatted' || !diagnosis.certain)
      return fault('is not a time such as 2026-03-14T12:00:00');
    if (diagnosis.fromUtc && timeSystem !== undefined && timeSystem !== 'UTC')
      return fault(`is in UTC, not in ${timeSystem}`);
    return parseTime(diagnosis.reading);
  }

  private zero(): Instant | undefined {
    const { importer, head } = this;
    const at = head.columns[this.column];
    const text = importer.ask(
      { keyword: 'TIME_ZERO', description: `The date from which ${quoted(at.text)} counts its seconds.` },
      at,
    );
    // While it is asked for, any date serves to find the table's other faults.
    if (text === undefined) return emptyInstant();
    const zero = dateIn(text);
    if (!zero) importer.giveUp(at, `TIME_ZERO must be a date, not ${quoted(text)}.`);
    return zero;
  }
}
