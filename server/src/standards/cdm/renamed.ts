import type { Keyword } from '../table';

/** A keyword that the 2011 draft called something else. */
export function renamed(draft: boolean, draftName: string, keyword: Keyword): Keyword {
  return draft ? { ...keyword, name: draftName } : { ...keyword, formerNames: [draftName] };
}
