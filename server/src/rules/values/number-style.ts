import { isNumber } from '../../values/number';
import type { Rule } from '../rule';
import { changePart, partsOf } from './parts';
import { shown } from './wording';

const LONE_POINT = /(?<!\d)\.|\.(?!\d)/;

export const numberStyle: Rule = {
  id: 'number-style',
  severity: 'info',
  docs: {
    summary: 'A number has no digit before its decimal point, or none after it.',
    detail:
      'KVN asks for a digit on each side of the point. Nearly every receiver reads `.0003` and `5.` all the ' +
      'same, and XML allows them.',
    reference: 'CCSDS 502.0-B-3, 7.5.6 and 8.13.4',
    example: { file: 'elements.omm', good: 'ECCENTRICITY = 0.0012000', bad: 'ECCENTRICITY = .0012000' },
  },
  field: {
    applies: ({ type }, _table, encoding) =>
      encoding === 'kvn' && (type === 'number' || type === 'numbers' || type === 'timeOrOffset'),
    check(field, keyword, _block, context): void {
      if (!LONE_POINT.test(field.text)) return;
      for (const part of partsOf(field, keyword)) {
        if (!LONE_POINT.test(part.text) || !isNumber(part.text)) continue;
        const padded = part.text.replace(/(?<!\d)\./, '0.').replace(/\.(?!\d)/, '.0');
        const text = `${field.name} should have a digit on each side of its point: ${shown(padded)}.`;
        context.report(part.span, text, changePart(field, part, padded, true));
      }
    },
  },
};
