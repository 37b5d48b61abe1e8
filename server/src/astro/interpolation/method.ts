/** How to interpolate: INTERPOLATION and INTERPOLATION_DEGREE, and what stands for them when they are left out. */
import { AstroError } from '../errors';

export interface Interpolation {
  readonly method: 'HERMITE' | 'LAGRANGE' | 'LINEAR';
  readonly degree: number;
}

const DEFAULT_DEGREE = 7;
/** Beyond this, a polynomial through evenly spaced samples magnifies their rounding a millionfold near the ends. */
const MAX_DEGREE = 31;

/** Without a method it is Lagrange, and without a degree, 7. */
export function interpolationNamed(name: string | undefined, degree = DEFAULT_DEGREE): Interpolation {
  const method = name?.trim().toUpperCase() || 'LAGRANGE';
  if (method === 'LINEAR') return { method, degree: 1 };
  if (method !== 'HERMITE' && method !== 'LAGRANGE')
    throw new AstroError(`The interpolation method ${name} is not HERMITE, LAGRANGE or LINEAR.`);
  if (!Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE)
    throw new AstroError(
      `The degree of interpolation must be a whole number from 1 to ${MAX_DEGREE}, not ${degree}.`,
    );
  return { method, degree };
}

/**
 * What can be done with so many samples, which may be Infinity. Hermite needs rates, and its degree is odd and at
 * least 3, so any other is raised.
 */
export function feasible(
  { method, degree }: Interpolation,
  hasRates: boolean,
  samples: number,
): Interpolation {
  if (method === 'HERMITE' && hasRates)
    return { method, degree: Math.min(Math.max(degree | 1, 3), 2 * samples - 1) };
  return { method: method === 'HERMITE' ? 'LAGRANGE' : method, degree: Math.min(degree, samples - 1) };
}

export function samplesFor({ method, degree }: Interpolation): number {
  return method === 'HERMITE' ? (degree + 1) / 2 : degree + 1;
}
