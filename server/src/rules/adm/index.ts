import type { Rule } from '../rule';

export const admRules: Rule[] = [];
