import type { Verdict } from '../verdict';

/** The corpus has no NHM. The draft's own examples are in drafts-nhm.test.ts. */
export const nhmVerdicts: Verdict[] = [];
