import type { Rule } from '../rule';

export const nhmRules: Rule[] = [];
