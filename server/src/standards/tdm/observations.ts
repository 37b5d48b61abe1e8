import { time } from '../build';
import type { Keyword, RecordLayout, Records } from '../table';
import { RANGE_UNITS } from './units';

export function observations(keywords: readonly Keyword[]): Records {
  const epoch = time(
    'EPOCH',
    "The measurement's time tag, in TIME_SYSTEM. TIMETAG_REF and INTEGRATION_REF say which instant of the measurement it marks.",
    { required: true, clause: 'table 3-4', example: '2026-03-14T08:00:00' },
  );
  const layoutsWithRangeIn = (unit: string | undefined): RecordLayout[] =>
    keywords.map((keyword) => ({
      key: keyword.name,
      columns: [epoch, keyword.name === 'RANGE' ? { ...keyword, unit } : keyword],
    }));
  // Built once, since a file may have a great many segments.
  const byRangeUnits = new Map(RANGE_UNITS.map((unit) => [unit.toUpperCase(), layoutsWithRangeIn(unit)]));
  const withUnknownUnit = layoutsWithRangeIn(undefined);
  return {
    kind: 'records',
    title: 'tracking data record',
    description:
      'One measurement and its time tag. Keywords may be mixed freely, but each must move forward in time.',
    clause: '3.4',
    form: 'observation',
    element: 'observation',
    required: true,
    order: 'increasing',
    span: ['START_TIME', 'STOP_TIME'],
    keywords,
    layouts: (scope) =>
      byRangeUnits.get(scope.value('RANGE_UNITS')?.toUpperCase() ?? 'KM') ?? withUnknownUnit,
    // Weather needs only the mandatory metadata; tracking proper needs a second participant and a path.
    example: [
      'PRESSURE = 2026-03-14T08:00:00 1008.4',
      'RHUMIDITY = 2026-03-14T08:00:00 62.0',
      'TEMPERATURE = 2026-03-14T08:00:00 284.35',
    ],
  };
}
