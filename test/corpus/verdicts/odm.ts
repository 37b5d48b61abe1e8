import type { Verdict } from '../verdict';

export const odmVerdicts: Verdict[] = [];
