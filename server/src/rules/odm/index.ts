import type { Rule } from '../rule';
import { covarianceEpochOrder } from './covariance-epoch-order';
import { covarianceOutsideSpan } from './covariance-outside-span';
import { meanMotionWithoutTle } from './mean-motion-without-tle';
import { missingMass } from './missing-mass';
import { temeWithoutTle } from './teme-without-tle';
import { tleConvention } from './tle-convention';

export const odmRules: Rule[] = [
  missingMass,
  tleConvention,
  meanMotionWithoutTle,
  temeWithoutTle,
  covarianceEpochOrder,
  covarianceOutsideSpan,
];
