import { replaceValue } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { Table } from '../../standards/table';
import { recordCheck, type Reporter } from '../rule';
import { isTime } from '../values/time-system';
import {
  describeLimits,
  inForce,
  isWithin,
  titleOf,
  type Limits,
  type Profile,
  type ProfileRule,
} from './profile';

type Demand = Limits & { name: string };

const DATE = /^(.*:\d\d)(?:\.(\d*))?(Z?)$/;
const [POINT, ZULU, ZERO] = [0x2e, 0x5a, 0x30];

function demandsOf(profiles: readonly Profile[], table: Table): Demand[] {
  return inForce(profiles, table).map(({ name, timeDecimals }) => ({ name, ...timeDecimals }));
}

function decimalsBefore(bytes: Uint8Array, end: number): number {
  const last = bytes[end - 1] === ZULU ? end - 1 : end;
  let at = last;
  while ((bytes[at - 1] - ZERO) >>> 0 < 10) at--;
  return bytes[at - 1] === POINT ? last - at : 0;
}

function suitsAll(decimals: number, demands: readonly Demand[]): boolean {
  for (let at = 0; at < demands.length; at++) if (!isWithin(decimals, demands[at])) return false;
  return true;
}

function checkDate(text: string, at: Span, demands: readonly Demand[], context: Reporter): void {
  const [, seconds, digits = '', zone] = DATE.exec(text) ?? [];
  const broken = demands.find((demand) => !isWithin(digits.length, demand));
  if (seconds === undefined || !broken) return;
  const { min = 0, max = Infinity } = broken;
  const count = Math.min(Math.max(digits.length, min), max);
  const right = `${seconds}${count > 0 ? '.' : ''}${digits.padEnd(count, '0').slice(0, count)}${zone}`;
  const isExact = !/[1-9]/.test(digits.slice(count)) && suitsAll(count, demands);
  context.report(
    at,
    `${titleOf(broken)} requires times to have ${describeLimits(broken)} decimals, not ${digits.length}.`,
    ...(isExact ? [{ title: `Change to ${right}`, safe: true, edits: [replaceValue(at, right)] }] : []),
  );
}

export const profileTimeDecimals: ProfileRule = {
  id: 'profile-time-decimals',
  severity: 'error',
  frequent: true,
  docs: {
    summary: 'A time has more or fewer decimals than a profile allows.',
    detail:
      'It holds for the time tags of records and for every date outside the header, but not for relative times. ' +
      'The fix adds or removes zeros, and never rounds.',
    example: {
      profile: { timeDecimals: { min: 3 } },
      file: 'ephemeris.oem',
      good: 'STOP_TIME = 2026-03-14T12:48:00.000',
      bad: 'STOP_TIME = 2026-03-14T12:48:00',
    },
  },
  isAskedBy: ({ timeDecimals }) => timeDecimals !== undefined,
  hooks: (profiles) => ({
    field: {
      applies: isTime,
      check(field, keyword, block, context): void {
        const { id, children } = block.group;
        if (id === 'header' || !children.includes(keyword) || !timeOf(field, block)) return;
        checkDate(field.text, field.valueSpan, demandsOf(profiles, context.table), context);
      },
    },
    records: recordCheck<Demand[]>({
      start(_block, _layouts, _records, { table }) {
        const demands = demandsOf(profiles, table);
        return demands.length > 0 ? demands : undefined;
      },
      check({ count, hasTimes, times, bytes, ends, firstCells }, demands, context): void {
        for (let at = 0; hasTimes && at < count; at++) {
          if (times[at].relative || (bytes && suitsAll(decimalsBefore(bytes, ends[firstCells[at]]), demands)))
            continue;
          const on = context.on(at);
          checkDate(on.record.text(0), on.record.span(0), demands, on);
        }
      },
    }),
  }),
};
