/** A time in its other forms. */
import type { Block } from '../../reading/events';
import { isTime, timeSystemOf } from '../../rules/values/time-system';
import { registry } from '../../standards/registries';
import type { Keyword, Table } from '../../standards/table';
import { modifiedJulianDay } from '../../values/calendar';
import type { Instant } from '../../values/instant';
import { formatTime, isElapsedSystem, parseOffset, parseTime } from '../../values/time';
import { dateOf, modifiedJulianDate } from '../../values/time-arithmetic';
import { bullets, code, escaped } from '../markdown';

/** Just under a millisecond. */
const MJD_DECIMALS = 8;

function isWritable({ day }: Instant): boolean {
  return day >= modifiedJulianDay(0, 1) && day < modifiedJulianDay(10_000, 1);
}

function mjd(time: Instant, system: string | undefined): string {
  const text = modifiedJulianDate(time, system).toFixed(MJD_DECIMALS);
  return `MJD: ${code(text.replace(/0{1,7}$/, ''))}`;
}

function systemText(system: string | undefined): string {
  if (system === undefined) return 'Time system: not given';
  const meaning = registry('timeSystem').describe(system);
  return `Time system: ${code(system)}${meaning ? ` · ${escaped(meaning)}` : ''}`;
}

function offsetFacts(offset: Instant, block: Block, system: string | undefined): string[] {
  const epoch = isElapsedSystem(system) ? undefined : parseTime(block.value('EPOCH_TZERO') ?? '');
  const time = epoch && dateOf(offset, epoch, system);
  if (!time || !isWritable(time)) return ['Seconds from EPOCH_TZERO'];
  return [
    `From EPOCH_TZERO: ${code(formatTime(time))}`,
    `Day of year: ${code(formatTime(time, 'dayOfYear'))}`,
    mjd(time, system),
  ];
}

/** Undefined unless the keyword takes a time and the text is one. */
export function timeFacts(text: string, keyword: Keyword, block: Block, table: Table): string | undefined {
  if (!isTime(keyword)) return undefined;
  const system = timeSystemOf(keyword, block, table);
  const offset = keyword.type === 'timeOrOffset' ? parseOffset(text) : undefined;
  if (offset) return bullets([...offsetFacts(offset, block, system), systemText(system)]);
  if (isElapsedSystem(system))
    return parseTime(text, true) && bullets(['An elapsed time, not a date', systemText(system)]);
  const time = parseTime(text);
  if (!time) return undefined;
  const other = /^\d{4}-\d{3}T/.test(text)
    ? `Calendar date: ${code(formatTime(time))}`
    : `Day of year: ${code(formatTime(time, 'dayOfYear'))}`;
  return bullets([other, mjd(time, system), systemText(system)]);
}
