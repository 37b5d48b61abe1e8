import type { Verdict } from '../verdict';

export const rdmVerdicts: Verdict[] = [];
