import type { Rule } from '../rule';

export const physicsRules: Rule[] = [];
