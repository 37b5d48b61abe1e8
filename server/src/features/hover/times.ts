/** A time in its other forms. */
import type { Block } from '../../message/model';
import { isTime, timeSystemOf } from '../../rules/values/time-system';
import { registry } from '../../standards/registries';
import type { Keyword, Table } from '../../standards/table';
import { modifiedJulianDay } from '../../values/calendar';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { endsInLeapSecond } from '../../values/leap-seconds';
import { addOffset, formatTime, isElapsedSystem, parseOffset, parseTime } from '../../values/time';
import { addInUtc } from '../../values/utc';
import { bullets, code, escaped } from '../markdown';

/** Just under a millisecond. */
const MJD_DECIMALS = 8;

function isWritable({ day }: Instant): boolean {
  return day >= modifiedJulianDay(0, 1) && day < modifiedJulianDay(10_000, 1);
}

function mjd({ day, second, femtosecond }: Instant, system: string | undefined): string {
  const hasLeap = second === SECONDS_PER_DAY || (system === 'UTC' && endsInLeapSecond(day));
  const value = day + (second + femtosecond / 1e15) / (SECONDS_PER_DAY + Number(hasLeap));
  return `MJD: ${code(value.toFixed(MJD_DECIMALS).replace(/(?<=\.\d+?)0+$/, ''))}`;
}

function systemText(system: string | undefined): string {
  if (system === undefined) return 'Time system: not given';
  const meaning = registry('timeSystem').describe(system);
  return `Time system: ${code(system)}${meaning ? ` · ${escaped(meaning)}` : ''}`;
}

function offsetFacts(offset: Instant, block: Block, system: string | undefined): string[] {
  const epoch = isElapsedSystem(system) ? undefined : parseTime(block.value('EPOCH_TZERO') ?? '');
  if (!epoch || !isWritable(addOffset(epoch, offset))) return ['Seconds from EPOCH_TZERO'];
  const time = system === 'UTC' ? addInUtc(epoch, offset) : addOffset(epoch, offset);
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
