import type { Rule } from '../rule';

export const rdmRules: Rule[] = [];
