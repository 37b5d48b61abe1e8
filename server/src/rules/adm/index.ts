import type { Rule } from '../rule';
import { eulerAxes } from './euler-axes';
import { eulerOrder } from './euler-order';
import { incompleteEulerBlock } from './incomplete-euler-block';
import { maneuverWithoutInertia } from './maneuver-without-inertia';
import { missingAngvelFrame } from './missing-angvel-frame';
import { noAttitudeBlock } from './no-attitude-block';
import { quaternionOrder } from './quaternion-order';
import { sensorNoiseCount } from './sensor-noise-count';
import { sensorNumber } from './sensor-number';
import { stateCount } from './state-count';

export const admRules: Rule[] = [
  eulerAxes,
  eulerOrder,
  incompleteEulerBlock,
  maneuverWithoutInertia,
  missingAngvelFrame,
  noAttitudeBlock,
  quaternionOrder,
  sensorNoiseCount,
  sensorNumber,
  stateCount,
];
