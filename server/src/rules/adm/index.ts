import type { Rule } from '../rule';
import { acmDataElements } from './acm-data-elements';
import { acmTimeSpan } from './acm-time-span';
import { acmTimeTags } from './acm-time-tags';
import { eulerAxes } from './euler-axes';
import { eulerOrder } from './euler-order';
import { incompleteEulerBlock } from './incomplete-euler-block';
import { lowerCaseRotation } from './lower-case-rotation';
import { maneuverWithoutInertia } from './maneuver-without-inertia';
import { missingAngvelFrame } from './missing-angvel-frame';
import { noAttitudeBlock } from './no-attitude-block';
import { quaternionOrder } from './quaternion-order';
import { sensorNoiseCount } from './sensor-noise-count';
import { sensorNumber } from './sensor-number';
import { stateCount } from './state-count';

export const admRules: Rule[] = [
  acmDataElements,
  acmTimeSpan,
  acmTimeTags,
  eulerAxes,
  eulerOrder,
  incompleteEulerBlock,
  lowerCaseRotation,
  maneuverWithoutInertia,
  missingAngvelFrame,
  noAttitudeBlock,
  quaternionOrder,
  sensorNoiseCount,
  sensorNumber,
  stateCount,
];
