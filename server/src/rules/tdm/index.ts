import type { Rule } from '../rule';

export const tdmRules: Rule[] = [];
