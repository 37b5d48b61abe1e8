import type { Rule } from '../rule';
import { emptiness, removeEmpty } from './emptiness';

export const emptyValue: Rule = {
  id: 'empty-value',
  severity: 'warning',
  docs: {
    summary: 'A keyword is empty where the standard wants a value, though the data can still be used.',
    detail:
      'It finds an empty ORIGINATOR, CREATION_DATE or other mandatory label. It also finds an empty optional ' +
      'keyword where that must be left out instead: in a TDM, an attitude message or an OPM 1.0, and in XML ' +
      'unless the element is free text or is marked `nil`.',
    reference: 'CCSDS 502.0-B-3, 7.5.1; CCSDS 503.0-B-2, 4.3.1; CCSDS 504.0-B-2, 6.8.7',
    example: { file: 'orbit.opm', good: 'ORIGINATOR = EXAMPLE-FDS', bad: 'ORIGINATOR =' },
  },
  field: {
    applies: () => true,
    check(field, keyword, block, context): void {
      const kind = emptiness(field, keyword, block, context);
      if (kind === 'label') context.report(field.nameSpan, `${field.name} is empty, but must have a value.`);
      if (kind === 'forbidden') {
        context.report(
          field.nameSpan,
          `${field.name} is empty; give it a value or leave it out.`,
          removeEmpty(field),
        );
      }
    },
  },
};
