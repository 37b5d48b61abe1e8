/** Numbers and times as labels. Times are never put in the reader's own zone. */
import type { Clock } from '../../server/src/lsp/protocol';

const DAY = 86400;
const SUBSECOND_STEPS = [1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5];
const DAY_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 365.25, 730.5, 1826.25, 3652.5, 36525, 365250, 3652500];

export const TIME_STEPS = [
  ...SUBSECOND_STEPS,
  ...[1, 60].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3600),
  ...DAY_STEPS.map((days) => days * DAY),
];

export function number(value: number, digits = 15): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** The least of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** With the decimals that tell it from its neighbours, `step` away. */
export function tick(value: number, step: number): string {
  if (Math.abs(value) < step / 2) return '0';
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  if (step >= 1e6 || (decimals > 5 && Math.abs(value) < 1e-3))
    return Number(value.toPrecision(12)).toExponential();
  const places = Math.min(20, Math.abs(((step * 10 ** decimals) % 1) - 0.5) < 1e-6 ? decimals + 1 : decimals);
  return value.toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places });
}

function dateAndTime(seconds: number): string[] {
  const date = new Date(Math.round(seconds * 1000));
  return Number.isNaN(date.getTime()) ? [number(seconds), ''] : date.toISOString().slice(0, -1).split('T');
}

/** The number whose common logarithm is given, with the digits that tell it from a tick `step` away. */
export function powerTick(logarithm: number, step: number): string {
  const value = Number(
    (10 ** logarithm).toPrecision(Math.max(2, Math.min(15, 1 + Math.ceil(-Math.log10(step))))),
  );
  return value < 0.01 || value >= 1e5 ? value.toExponential() : String(value);
}

/** Of a clock that is not dated. */
export function clockTick(value: number, step: number, { scale }: Clock): string {
  if (scale === 'logarithmic') return powerTick(value, step);
  return tick(scale === 'countdown' ? -value : value, step);
}

export function time(seconds: number, { dated, scale, digits, name }: Clock): string {
  if (digits) {
    const value = scale === 'logarithmic' ? 10 ** seconds : scale === 'countdown' ? -seconds : seconds;
    return `${number(value, digits)} ${name}`;
  }
  return dated
    ? dateAndTime(seconds)
        .join('T')
        .replace(/\.000$/, '')
    : number(seconds, 13);
}

/** The date stands under the first tick of each day. */
export function timeTicks(ticks: number[], step: number): string[] {
  const parts = ticks.map(dateAndTime);
  return parts.map(([date, clock], at) => {
    // A step of years puts a tick within a day of New Year.
    if (step > 365 * DAY) return dateAndTime(ticks[at] + 30 * DAY)[0].slice(0, -6);
    if (step >= DAY) return date;
    const short = clock.slice(0, step >= 60 ? 5 : step >= 1 ? 8 : 12);
    return date === parts[at - 1]?.[0] ? short : `${short}\n${date}`;
  });
}
