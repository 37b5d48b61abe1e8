import type { Rule } from '../rule';

export const keywordCase: Rule = {
  id: 'keyword-case',
  severity: 'error',
  docs: {
    summary: 'A keyword is not in capitals, or has a blank for an underscore.',
    detail: 'It is read here as it was meant, but receivers compare keywords exactly.',
    reference: 'CCSDS 502.0-B-3, 7.4.4',
    example: {
      file: 'orbit.opm',
      good: 'REF_FRAME = EME2000',
      bad: 'ref frame = EME2000',
    },
  },
};
