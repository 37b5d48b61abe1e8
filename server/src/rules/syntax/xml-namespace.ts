import type { Rule } from '../rule';

export const xmlNamespace: Rule = {
  id: 'xml-namespace',
  severity: 'info',
  docs: {
    summary: 'The root element has a default namespace, or gives `xsi` the wrong one.',
    detail:
      'The message reads the same, but the official schemas refuse it: their root elements are in no namespace, ' +
      'and `xsi:noNamespaceSchemaLocation` means something only in the namespace of XML Schema instances.',
    reference: 'CCSDS 505.0-B-3, 4.3.3 to 4.3.5',
    example: { file: 'orbit.opm', xml: true, good: 'xmlns:xsi="http:', bad: 'xmlns:xsi="https:' },
  },
};
