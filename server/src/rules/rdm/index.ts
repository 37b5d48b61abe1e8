import type { Rule } from '../rule';
import { impactConfidenceOrder } from './impact-confidence-order';
import { impactFrame } from './impact-frame';
import { impactIntervalGap } from './impact-interval-gap';
import { lifetimeMismatch } from './lifetime-mismatch';

export const rdmRules: Rule[] = [impactFrame, impactIntervalGap, impactConfidenceOrder, lifetimeMismatch];
