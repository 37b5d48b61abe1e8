import type { Rule } from '../rule';

export const ocmRules: Rule[] = [];
