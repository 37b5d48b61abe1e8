/** The Earth's measured orientation: polar motion, UT1 and the offsets of the celestial pole. */
import type { OrientationTable } from './finals';
import { PACKED_ORIENTATION } from './orientation-table';
import { unpack } from './packing';

export type OrientationColumn = Exclude<keyof OrientationTable, 'firstDay' | 'lastObservedDay'>;

function withColumns(
  firstDay: number,
  lastObservedDay: number,
  column: (name: OrientationColumn) => readonly number[],
): OrientationTable {
  return {
    firstDay,
    lastObservedDay,
    poleX: column('poleX'),
    poleY: column('poleY'),
    ut1MinusTai: column('ut1MinusTai'),
    offsetX: column('offsetX'),
    offsetY: column('offsetY'),
  };
}

function lastDayOf(table: OrientationTable): number {
  return table.firstDay + table.poleX.length - 1;
}

function builtInTable(): OrientationTable {
  const { firstDay, lastObservedDay, columns } = PACKED_ORIENTATION;
  return withColumns(firstDay, lastObservedDay, (name) =>
    unpack(columns[name].text).map((units) => units * columns[name].unit),
  );
}

/** `given`, after those earlier days of `base` that lead up to it. Older predictions never follow newer ones. */
function continued(base: OrientationTable, given: OrientationTable): OrientationTable {
  const earlierDays = given.firstDay - base.firstDay;
  if (earlierDays <= 0 || given.firstDay > base.lastObservedDay + 1) return given;
  return withColumns(base.firstDay, given.lastObservedDay, (name) =>
    base[name].slice(0, earlierDays).concat(given[name]),
  );
}

/** Making one costs nothing. The table is unpacked at its first use, so keep one for a whole task. */
export class EarthOrientation {
  private unpacked: OrientationTable | undefined;

  /** `given` is from `parseFinals`. It replaces the built-in table from its first day on. */
  constructor(private readonly given?: OrientationTable) {}

  private get table(): OrientationTable {
    return (this.unpacked ??= this.given ? continued(builtInTable(), this.given) : builtInTable());
  }

  /** Modified Julian Days. */
  get span(): { firstDay: number; lastObservedDay: number; lastDay: number } {
    const { firstDay, lastObservedDay } = this.table;
    return { firstDay, lastObservedDay, lastDay: lastDayOf(this.table) };
  }

  /**
   * At a Modified Julian Date in UTC, by a cubic through four days, with no terms for the tides. Beyond an end of
   * the table, the value at that end holds.
   */
  valueAt(column: OrientationColumn, mjd: number): number {
    const values = this.table[column];
    const place = Math.min(Math.max(mjd - this.table.firstDay, 0), values.length - 1);
    const at = Math.min(Math.max(Math.floor(place), 1), values.length - 3);
    const u = place - at;
    return (
      ((u * (u - 1)) / 6) * ((u + 1) * values[at + 2] - (u - 2) * values[at - 1]) +
      (((u + 1) * (u - 2)) / 2) * ((u - 1) * values[at] - u * values[at + 1])
    );
  }
}
