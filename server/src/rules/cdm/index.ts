import type { Rule } from '../rule';

export const cdmRules: Rule[] = [];
