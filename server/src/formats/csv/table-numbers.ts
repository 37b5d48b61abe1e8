/** The numbers of a table's column, in the unit that the message has for them. */
import type { Span } from '../../reading/events';
import { quoted } from '../../rules/wording';
import type { Keyword } from '../../standards/table';
import { convertNumber, unitConversion, type UnitConversion } from '../../values/unit-conversion';
import { meansNoUnit, relateUnits } from '../../values/units';
import { readingsOf, type DecimalMark } from '../decimal-mark';
import type { Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import type { RecordMaker } from '../imported/records';

const MAX_MOVED_PLACES = 15;

/** Columns that share a unit are asked for together. */
const UNIT_FAMILIES: readonly (readonly [keywords: RegExp, setting: string, choices: string[]])[] = [
  [/^[XYZ]$/, 'POSITION_UNIT', ['km', 'm']],
  [/^[XYZ]_DOT$/, 'VELOCITY_UNIT', ['km/s', 'm/s']],
  [/^[XYZ]_DDOT$/, 'ACCELERATION_UNIT', ['km/s**2', 'm/s**2']],
  [/^(?:ANGLE_\d|[XYZ]_ANGLE)$/, 'ANGLE_UNIT', ['deg', 'rad']],
  [/^(?:ANGVEL_[XYZ]|[XYZ]_RATE|ANGLE_\d_DOT)$/, 'RATE_UNIT', ['deg/s', 'rad/s']],
];

/** The unit that the user gives for a column that shows none. */
export function askedUnit(
  importer: Importer,
  { name, unit = '' }: Keyword,
  at: Span & { text: string },
): string | undefined {
  const [, keyword, choices] = UNIT_FAMILIES.find(([pattern]) => pattern.test(name)) ?? [
    name,
    `${name}_UNIT`,
    [unit],
  ];
  return importer.ask(
    { keyword, choices, description: `The unit of ${quoted(at.text)}, which the table does not give.` },
    at,
  );
}

export class NumberColumn {
  private conversion: UnitConversion | undefined;
  /** By how many places the decimal point moves to the left, where that is all that the conversion does. */
  private places: number | undefined = 0;

  constructor(
    private readonly importer: Importer,
    readonly index: number,
    private readonly decimalMark: DecimalMark | undefined,
  ) {}

  /** `written` is undefined while it is asked for. */
  convert(written: string | undefined, { name, unit }: Keyword, at: Span): this {
    if (written === undefined || meansNoUnit(written) || written === unit) return this;
    if (unit !== undefined && relateUnits(written, unit).kind === 'same') return this;
    this.conversion = unit === undefined ? undefined : unitConversion(written, unit);
    if (!this.conversion)
      this.importer.fault(
        'unit',
        at,
        `${name} ${unit ? `is in ${unit}` : 'has no unit'}, and ${quoted(written)} cannot be converted to that.`,
      );
    else {
      const { factor, offset } = this.conversion;
      const isShift = factor?.times === 1n && factor.over === 1n && offset === undefined;
      this.places =
        isShift && factor.power < 0 && factor.power >= -MAX_MOVED_PLACES ? -factor.power : undefined;
      this.importer.tell(
        at,
        `Values in ${written} are converted to ${unit}${factor ? '' : ', and rounded'}.`,
      );
    }
    return this;
  }

  isEmptyIn({ cells }: LineCursor): boolean {
    return cells.starts[this.index] === cells.ends[this.index];
  }

  /** Adds the cell of a split row to the record. Without `records`, it only tells of a fault. */
  read(line: LineCursor, records?: RecordMaker): void {
    const { index, places, decimalMark } = this;
    if (places !== undefined && decimalMark !== ',' && !Number.isNaN(line.cells.values[index]))
      return records?.addCells(line, index, index + 1, places);
    const text = this.textIn(line);
    if (text !== undefined) records?.addText(text);
  }

  private textIn(line: LineCursor): string | undefined {
    const { importer, index, conversion } = this;
    const written = line.cell(index);
    const readings = readingsOf(written, this.decimalMark, false);
    const at = line.cellPlace(index);
    if (readings.length > 1)
      return importer.fault(
        'mark',
        at,
        `${quoted(written)} may be ${readings.join(' or ')}; save the table without marks between thousands.`,
      );
    const text =
      conversion && readings.length > 0 ? convertNumber(readings[0], conversion)?.text : readings.at(0);
    return (
      text ??
      importer.fault(
        'number',
        at,
        written === '' ? 'This cell must have a number.' : `${quoted(written)} is not a number.`,
      )
    );
  }
}
