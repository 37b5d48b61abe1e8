import type { Rule } from '../rule';
import { mixedObjects } from './mixed-objects';
import { mixedTimeSystems } from './mixed-time-systems';
import { overlappingSegments } from './overlapping-segments';
import { reversedSpan } from './reversed-span';
import { tooFewRecords } from './too-few-records';
import { unfilledSpan } from './unfilled-span';
import { usableOutsideSpan } from './usable-outside-span';

export const spanRules: Rule[] = [
  reversedSpan,
  usableOutsideSpan,
  unfilledSpan,
  overlappingSegments,
  tooFewRecords,
  mixedTimeSystems,
  mixedObjects,
];
