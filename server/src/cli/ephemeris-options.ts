/** The options that choose a frame, a time system, a span or a step. */
import {
  AstroError,
  FRAME_NAMES,
  isGivenTime,
  TIME_FORMS,
  TIME_SCALES,
  whyNoStep,
  type EarthOrientation,
  type EphemerisOptions,
} from '../api/ephemeris';
import { isNumber } from '../api/text';
import { readEarthOrientation } from '../disk/earth-orientation';
import { UsageError } from './command';

export interface EphemerisValues {
  frame?: string;
  covarianceFrame?: string;
  timeSystem?: string;
  eop?: string;
  start?: string;
  stop?: string;
  step?: string;
}

export const FRAME_OPTION = ['--frame <F>', `The frame of the states: ${FRAME_NAMES.join(', ')}.`] as const;
export const EOP_OPTION = [
  '--eop <FILE>',
  'An IERS finals2000A file that is newer than the built-in table.',
] as const;

export const EPHEMERIS_OPTIONS = [
  FRAME_OPTION,
  ['--covariance-frame <F>', 'The frame of the covariances: one of those, RTN or TNW.'],
  ['--time-system <T>', `The time system to write: ${TIME_SCALES.join(', ')}.`],
  EOP_OPTION,
  ['--start <TIME>', "Leave out what is earlier. Times are in the input's time system."],
  ['--stop <TIME>', 'Leave out what is later.'],
  ['--step <SECONDS>', 'Give states at this step, from the start on.'],
] as const;

export function timeOption(option: string, text: string): string {
  if (isGivenTime(text)) return text;
  throw new UsageError(`${option} must be a time, as ${TIME_FORMS}, not "${text}".`);
}

export function earthOption(path: string | undefined): EarthOrientation | undefined {
  try {
    return path === undefined ? undefined : readEarthOrientation(path);
  } catch (error) {
    throw error instanceof AstroError ? new UsageError(error.message) : error;
  }
}

function stepOption(text: string): number {
  const fault = whyNoStep(isNumber(text) ? Number(text) : NaN);
  if (fault) throw new UsageError(`--step ${fault}, not "${text}".`);
  return Number(text);
}

export function ephemerisOptionsOf(values: EphemerisValues): EphemerisOptions {
  const { frame, covarianceFrame, timeSystem, eop, start, stop, step } = values;
  return {
    frame,
    covarianceFrame,
    timeSystem,
    earth: earthOption(eop),
    start: start === undefined ? undefined : timeOption('--start', start),
    stop: stop === undefined ? undefined : timeOption('--stop', stop),
    step: step === undefined ? undefined : stepOption(step),
  };
}
