import type { Rule } from '../rule';

export const doctype: Rule = {
  id: 'doctype',
  severity: 'error',
  docs: {
    summary: 'An XML file has a DOCTYPE.',
    detail:
      'No message needs one, and it can define entities that change the text or point at other files. Nothing after it is read, and nothing is ever fetched.',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: '<opm',
      bad: '<!DOCTYPE opm>\n<opm',
    },
  },
};
