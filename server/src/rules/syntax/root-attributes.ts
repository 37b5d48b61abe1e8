import type { Rule } from '../rule';

export const rootAttributes: Rule = {
  id: 'root-attributes',
  severity: 'error',
  docs: {
    summary:
      'The root element has a wrong or missing `id` or `version`, or an attribute that it does not take.',
    detail: 'These two stand for the version line of KVN, and tell a receiver which schema applies.',
    reference: 'CCSDS 505.0-B-3, 4.3.9 to 4.3.11',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: 'id="CCSDS_OPM_VERS"',
      bad: 'id="CCSDS_OEM_VERS"',
    },
  },
};
