import type { Rule } from '../rule';
import { elementsMismatch } from './elements-mismatch';
import { elevationBeyondPole } from './elevation-beyond-pole';
import { ephemerisOutlier } from './ephemeris-outlier';
import { impossibleCovariance } from './impossible-covariance';
import { impossibleInertia } from './impossible-inertia';
import { maneuverExceedsMass } from './maneuver-exceeds-mass';
import { missDistanceMismatch } from './miss-distance-mismatch';
import { perigeeUnderground } from './perigee-underground';
import { quaternionNotUnit } from './quaternion-not-unit';
import { relativeSpeedMismatch } from './relative-speed-mismatch';
import { relativeStateMismatch } from './relative-state-mismatch';
import { stateInMetres } from './state-in-metres';
import { stateInsideBody } from './state-inside-body';
import { tcaOutsideScreening } from './tca-outside-screening';
import { usedExceedsAvailable } from './used-exceeds-available';

export const physicsRules: Rule[] = [
  stateInsideBody,
  stateInMetres,
  perigeeUnderground,
  elementsMismatch,
  maneuverExceedsMass,
  ephemerisOutlier,
  impossibleCovariance,
  missDistanceMismatch,
  relativeSpeedMismatch,
  relativeStateMismatch,
  tcaOutsideScreening,
  usedExceedsAvailable,
  quaternionNotUnit,
  impossibleInertia,
  elevationBeyondPole,
];
