import type { Rule } from '../rule';

export const odmRules: Rule[] = [];
