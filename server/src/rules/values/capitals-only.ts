import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { listedValue } from './vocabulary';

export const capitalsOnly: Rule = {
  id: 'capitals-only',
  severity: 'warning',
  docs: {
    summary: 'In XML, a value is in lower case where the schema lists only capitals.',
    detail:
      "Most of the schemas' lists have each value in both cases. Euler sequences, directions of rotation and " +
      'some lists of the OCM and RDM do not, so a receiver that validates would refuse the message.',
    reference: 'The enumerations of the NDM/XML schemas',
    example: {
      file: 'attitude.apm',
      xml: true,
      good: '<EULER_ROT_SEQ>ZYX</EULER_ROT_SEQ>',
      bad: '<EULER_ROT_SEQ>zyx</EULER_ROT_SEQ>',
    },
  },
  field: {
    applies: (keyword, table, encoding) =>
      encoding === 'xml' && keyword.capitalsOnly === true && table.schema !== undefined,
    check(field, keyword, _block, context): void {
      const listed = listedValue(field.text, keyword);
      // Mixed case is the finding of value-case.
      if (field.text === listed || field.text !== listed?.toLowerCase()) return;
      context.report(
        field.valueSpan,
        `${field.name} must be written ${listed}, not ${field.text}.`,
        changeValue(field, listed, true),
      );
    },
  },
};
