/** The operations on an ephemeris that a conversion can ask for. */
import { EarthOrientation } from '../../astro/earth/orientation';
import type { Operation } from '../operation';
import { inFrame, type FrameOptions } from './frames';
import { overSpan, type SpanOptions } from './span';
import { inTimeScale } from './times';

export interface EphemerisOptions extends FrameOptions, Omit<SpanOptions, 'as'> {
  /** That of the result. The start and the stop are in that of the source. */
  timeSystem?: string;
}

/** The span comes first, since its times are the source's and it spares the others work. */
export function ephemerisOperations(options: EphemerisOptions & { as?: string }): Operation[] {
  const {
    start,
    stop,
    step,
    as,
    frame,
    covarianceFrame,
    timeSystem,
    earth = new EarthOrientation(),
  } = options;
  const hasSpan = (start ?? stop ?? step) !== undefined || as === 'opm' || as === 'oem';
  return [
    hasSpan && overSpan({ start, stop, step, as, earth }),
    (frame ?? covarianceFrame) !== undefined && inFrame({ frame, covarianceFrame, earth }),
    timeSystem !== undefined && inTimeScale({ timeSystem, earth }),
  ].filter((each) => each !== false);
}
