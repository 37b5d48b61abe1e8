import type { Rule } from '../rule';

export const notAMessage: Rule = {
  id: 'not-a-message',
  severity: 'error',
  docs: {
    summary: 'The file is not a navigation message.',
    detail:
      'The finding says what it seems to be instead. Content decides, never the file’s name. In a folder, such files are passed over.',
    reference: 'CCSDS 502.0-B-3, 7.3.6',
    example: {
      file: 'orbit.opm',
      good: 'CCSDS_OPM_VERS = 3.0',
      bad: 'Notes on the orbit',
    },
  },
};
