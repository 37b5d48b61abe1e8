import type { Verdict } from '../verdict';

export const cdmVerdicts: Verdict[] = [];
