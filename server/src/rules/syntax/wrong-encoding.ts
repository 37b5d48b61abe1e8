import type { Rule } from '../rule';

export const wrongEncoding: Rule = {
  id: 'wrong-encoding',
  severity: 'warning',
  docs: {
    summary: 'An XML file is not saved in the encoding that its declaration names.',
    detail:
      'It is read here by what its bytes show, but an XML parser refuses it or garbles its text. An editor hides the bytes, so this is found only in files on disk.',
    reference: 'XML 1.0, 4.3.3',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: 'encoding="UTF-8"',
      bad: 'encoding="UTF-16"',
    },
  },
};
