import { isNumber } from '../../values/number';
import type { Rule } from '../rule';
import { shown } from '../wording';
import { changePart, partsOf } from './parts';

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** A point that lacks a digit on one side. */
function hasLonePoint(text: string): boolean {
  for (let at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
    if (!isDigit(text.charCodeAt(at - 1)) || !isDigit(text.charCodeAt(at + 1))) return true;
  }
  return false;
}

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
      if (!hasLonePoint(field.text)) return;
      for (const part of partsOf(field, keyword)) {
        if (!hasLonePoint(part.text) || !isNumber(part.text)) continue;
        const padded = part.text.replace(/(?<!\d)\./, '0.').replace(/\.(?!\d)/, '.0');
        const text = `${field.name} should have a digit on each side of its point: ${shown(padded)}.`;
        context.report(part.span, text, changePart(field, part, padded, true));
      }
    },
  },
};
