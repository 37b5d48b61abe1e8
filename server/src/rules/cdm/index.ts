import type { Rule } from '../rule';
import { conjunctionCenter } from './conjunction-center';
import { conjunctionFrame } from './conjunction-frame';
import { covarianceRows } from './covariance-rows';
import { objectOrder } from './object-order';

export const cdmRules: Rule[] = [objectOrder, conjunctionFrame, conjunctionCenter, covarianceRows];
