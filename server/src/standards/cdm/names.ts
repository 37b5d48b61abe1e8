/** Keyword names and lists of values that several blocks use. */
import type { Keyword } from '../table';

/** A keyword that the 2011 draft called something else. */
export function renamed(draft: boolean, draftName: string, keyword: Keyword): Keyword {
  return draft ? { ...keyword, name: draftName } : { ...keyword, formerNames: [draftName] };
}

export const OBJECT_TYPES = ['PAYLOAD', 'ROCKET BODY', 'DEBRIS', 'UNKNOWN', 'OTHER'];

export const YES_OR_NO = ['YES', 'NO'];
