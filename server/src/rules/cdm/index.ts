import type { Rule } from '../rule';
import { ageNotation } from './age-notation';
import { conjunctionCenter } from './conjunction-center';
import { conjunctionFrame } from './conjunction-frame';
import { covarianceRows } from './covariance-rows';
import { identifierFormat } from './identifier-format';
import { objectOrder } from './object-order';

export const cdmRules: Rule[] = [
  objectOrder,
  conjunctionFrame,
  conjunctionCenter,
  covarianceRows,
  identifierFormat,
  ageNotation,
];
