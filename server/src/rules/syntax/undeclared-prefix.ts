import type { Rule } from '../rule';

export const undeclaredPrefix: Rule = {
  id: 'undeclared-prefix',
  severity: 'warning',
  docs: {
    summary: 'The root element uses a namespace prefix that it does not declare.',
    detail: 'Parsers that know of namespaces refuse the file. It is nearly always `xsi`.',
    reference: 'CCSDS 505.0-B-3, 4.3.3',
    example: {
      file: 'orbit.opm',
      xml: true,
      good: 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"',
      bad: 'xsi:noNamespaceSchemaLocation="ndmxml.xsd"',
    },
  },
};
