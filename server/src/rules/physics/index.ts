import type { Rule } from '../rule';
import { covarianceInWrongUnit } from './covariance-in-wrong-unit';
import { elementsMismatch } from './elements-mismatch';
import { elevationBeyondPole } from './elevation-beyond-pole';
import { ephemerisOutlier } from './ephemeris-outlier';
import { frameMotionMismatch } from './frame-motion-mismatch';
import { impossibleCovariance } from './impossible-covariance';
import { impossibleFrequency } from './impossible-frequency';
import { impossibleInertia } from './impossible-inertia';
import { impossibleRangeRate } from './impossible-range-rate';
import { maneuverExceedsMass } from './maneuver-exceeds-mass';
import { missDistanceMismatch } from './miss-distance-mismatch';
import { perigeeUnderground } from './perigee-underground';
import { positionJump } from './position-jump';
import { quaternionNotUnit } from './quaternion-not-unit';
import { quaternionSignFlip } from './quaternion-sign-flip';
import { relativeSpeedMismatch } from './relative-speed-mismatch';
import { relativeStateMismatch } from './relative-state-mismatch';
import { stateInMetres } from './state-in-metres';
import { stateInsideBody } from './state-inside-body';
import { tcaOutsideScreening } from './tca-outside-screening';
import { usedExceedsAvailable } from './used-exceeds-available';
import { zeroCovariance } from './zero-covariance';

export const physicsRules: Rule[] = [
  stateInsideBody,
  stateInMetres,
  perigeeUnderground,
  elementsMismatch,
  maneuverExceedsMass,
  ephemerisOutlier,
  positionJump,
  frameMotionMismatch,
  impossibleCovariance,
  zeroCovariance,
  covarianceInWrongUnit,
  missDistanceMismatch,
  relativeSpeedMismatch,
  relativeStateMismatch,
  tcaOutsideScreening,
  usedExceedsAvailable,
  quaternionNotUnit,
  quaternionSignFlip,
  impossibleInertia,
  elevationBeyondPole,
  impossibleRangeRate,
  impossibleFrequency,
];
