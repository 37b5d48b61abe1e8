import type { Verdict } from '../verdict';

/** Orekit refuses every RDM, so the schema is the only peer, and the book agrees with it on each file. */
export const rdmVerdicts: Verdict[] = [];
