import type { Verdict } from '../verdict';

export const admVerdicts: Verdict[] = [];
