import { setUnit } from '../../reading/edits';
import type { Rule } from '../rule';

export const unitsAttribute: Rule = {
  id: 'units-attribute',
  severity: 'error',
  types: ['TDM'],
  docs: {
    summary: 'A TDM element has a `units` attribute that the schema does not allow.',
    detail:
      "Unlike the other messages' schemas, the TDM's allows `units` only on `ANGLE_1` and `ANGLE_2` and, from version 2.0, on `RHUMIDITY`. A validating receiver refuses it anywhere else, even when the unit is right.",
    reference: 'CCSDS 503.0-B-2, 4.4 and 5.1',
    example: {
      file: 'tracking.tdm',
      xml: true,
      good: '<INTEGRATION_INTERVAL>',
      bad: '<INTEGRATION_INTERVAL units="s">',
    },
  },
  frequent: true,
  field: {
    applies: ({ name, unit }, { version }, encoding) =>
      encoding === 'xml' &&
      unit !== undefined &&
      !name.startsWith('ANGLE_') &&
      (name !== 'RHUMIDITY' || version === '1.0'),
    check(field, keyword, _block, context) {
      // Any other unit is a wrong one, and is reported as that.
      if (!field.unitSpan || field.unit !== keyword.unit) return;
      context.report(
        field.unitSpan,
        `${field.name} is in ${field.unit} here, but its element takes no units attribute.`,
        {
          title: 'Remove the attribute',
          safe: true,
          edits: [setUnit(field, undefined)],
        },
      );
    },
  },
};
