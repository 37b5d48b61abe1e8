import { MAX_EXCESS_SPEED } from '../../astro/plausibility';
import type { DataRecord } from '../../reading/events';
import { figure } from '../../values/figures';
import type { Rule } from '../rule';
import { measurementCheck } from './measurement-limits';

/** In km/s. A two-way value may not have been halved. */
const MAX_RANGE_RATE = 2 * MAX_EXCESS_SPEED;

const LIMITS = new Map(
  ['DOPPLER_INSTANTANEOUS', 'DOPPLER_INTEGRATED'].map((key) => [
    key,
    { min: -MAX_RANGE_RATE, max: MAX_RANGE_RATE },
  ]),
);

function describe(record: DataRecord): string {
  const scaled = record.values[1] / 1000;
  const cause =
    Math.abs(scaled) <= MAX_RANGE_RATE
      ? `it looks like m/s, and would then be ${figure(scaled)} km/s`
      : 'it must be a range rate, not a frequency';
  return `${record.layout.key} is ${record.text(1)} km/s, faster than any spacecraft; ${cause}.`;
}

export const impossibleRangeRate: Rule = {
  id: 'impossible-range-rate',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A range rate is faster than any spacecraft.',
    detail:
      'Doppler is always in km/s, and trackers often work in m/s or Hz. The limit is 500 km/s, which allows for a probe ' +
      'that grazes the Sun and a two-way value that is not halved. Each keyword is reported once a segment.',
    reference: 'CCSDS 503.0-B-2, 3.5.2.2 and 3.5.2.3',
    example: {
      file: 'tracking.tdm',
      good: 'DOPPLER_INTEGRATED = 2026-03-14T08:00:00 -6.2413700',
      bad: 'DOPPLER_INTEGRATED = 2026-03-14T08:00:00 -6241.3700',
    },
  },
  records: measurementCheck(() => LIMITS, describe),
};
