/** A correction is in the unit of its observable (CCSDS 503.0-B-2, table 3-3). */
import type { Scope } from '../table';

export const RANGE_UNITS = ['km', 's', 'RU'];

export function rangeUnit(scope: Scope): string | undefined {
  const written = scope.value('RANGE_UNITS') ?? 'KM';
  return RANGE_UNITS.find((unit) => unit.toUpperCase() === written);
}

/** Doppler counts have no unit, so nothing is implied where the metadata speak of them. */
export function dopplerUnit(scope: Scope): string | undefined {
  return scope.has('DOPPLER_COUNT_BIAS') || scope.has('DOPPLER_COUNT_SCALE') ? undefined : 'km/s';
}
