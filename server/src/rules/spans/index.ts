import type { Rule } from '../rule';

export const spanRules: Rule[] = [];
