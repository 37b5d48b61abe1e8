import type { Rule } from '../rule';

export const malformedXml: Rule = {
  id: 'malformed-xml',
  severity: 'error',
  docs: {
    summary: 'The XML is not well-formed.',
    detail: 'An XML parser stops at the first such fault. Here the rest of the file is still checked.',
    reference: 'XML 1.0, 2.1',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: 'EXAMPLESAT 1</OBJECT_NAME>',
      bad: 'R&D SAT</OBJECT_NAME>',
    },
  },
};
