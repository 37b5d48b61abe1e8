/** The names and identifiers in a CDM. */
import type { KeywordOptions } from '../build';
import type { Keyword } from '../table';

/** A keyword that the 2011 draft called something else. */
export function renamed(draft: boolean, draftName: string, keyword: Keyword): Keyword {
  return draft ? { ...keyword, name: draftName } : { ...keyword, formerNames: [draftName] };
}

/** Clause 5.2.9, which the draft lacks. A blank passes, since it equals an underscore (6.3.2.5). */
export function identifier(draft: boolean): KeywordOptions {
  if (draft) return {};
  return { pattern: { regex: /^[\w -]+$/, expected: 'made of letters, digits, "_" and "-"' } };
}

/** The RDM has the same form. Case is left to the rule about case. */
export const INTERNATIONAL_DESIGNATOR: KeywordOptions = {
  required: true,
  pattern: {
    regex: /^(?:\d{4}-\d{3}[A-Z]{1,3}|UNKNOWN)$/i,
    expected: 'of the form YYYY-NNNP{PP} (such as 2024-015A) or UNKNOWN',
  },
};

export const OBJECT_TYPES = ['PAYLOAD', 'ROCKET BODY', 'DEBRIS', 'UNKNOWN', 'OTHER'];

export const YES_OR_NO = ['YES', 'NO'];
