import { setValue } from '../../message/edits';
import type { Rule } from '../rule';

/** The values that the schemas list in capitals alone. */
const CAPITALS_ONLY = /^(?:[XYZ]{3}|A2B|B2A|EULER_FRAME_[AB])$/;

export const lowerCaseRotation: Rule = {
  id: 'lower-case-rotation',
  severity: 'error',
  types: ['APM', 'AEM', 'ACM'],
  docs: {
    summary:
      'In XML, an Euler sequence, a direction of rotation or the rate frame of an APM is in lower case.',
    detail:
      "KVN allows lower case, as do the schemas' other lists. These have only capitals, so a receiver that " +
      'validates would refuse the message.',
    reference: "The NDM/XML schemas' rotseqType, rotDirectionType and apmRateFrameType",
    example: {
      file: 'attitude.apm',
      xml: true,
      good: '<EULER_ROT_SEQ>ZYX</EULER_ROT_SEQ>',
      bad: '<EULER_ROT_SEQ>zyx</EULER_ROT_SEQ>',
    },
  },
  field: {
    applies: ({ values }, _table, encoding) =>
      encoding === 'xml' && values !== undefined && values.every((value) => CAPITALS_ONLY.test(value)),
    check(field, keyword, _block, context) {
      const upper = field.text.toUpperCase();
      // Mixed case is the finding of value-case.
      if (field.text !== upper.toLowerCase() || !keyword.values?.includes(upper)) return;
      context.report(field.valueSpan, `${field.name} must be written ${upper}, not ${field.text}.`, {
        title: `Change to ${upper}`,
        safe: true,
        edits: [setValue(field, upper)],
      });
    },
  },
};
