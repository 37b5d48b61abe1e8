import type { Rule } from '../rule';

export const strayText: Rule = {
  id: 'stray-text',
  severity: 'error',
  docs: {
    summary:
      'Text stands before the version line or between XML elements, or an element stands inside a value.',
    detail: 'It is often what is left of an e-mail or a catalogue page. The message itself is still checked.',
    reference: 'CCSDS 502.0-B-3, 7.3.6',
    example: {
      file: 'orbit.opm',
      good: 'CCSDS_OPM_VERS = 3.0',
      bad: 'Here is the latest state.\nCCSDS_OPM_VERS = 3.0',
    },
  },
};
