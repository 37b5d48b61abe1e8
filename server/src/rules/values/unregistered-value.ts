import { registriesTitle, registry } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import type { Rule } from '../rule';
import { alternatives, quoted } from '../wording';
import { changePart } from './parts';
import { hasVocabulary, isClosed, likelyValues, unknownParts } from './vocabulary';

const MAX_EXAMPLES = 3;

function advice(keyword: Keyword, likely: readonly string[]): string {
  if (likely.length > 0) return `did you mean ${alternatives(likely)}?`;
  const usual = keyword.registries ? registry(keyword.registries[0]).values : (keyword.values ?? []);
  return `use one such as ${alternatives(usual.slice(0, MAX_EXAMPLES))}, or agree on it with the receiver.`;
}

export const unregisteredValue: Rule = {
  id: 'unregistered-value',
  severity: 'warning',
  docs: {
    summary: 'A frame, time system, centre or similar value is not in the list that the standard recommends.',
    detail:
      'Partners may agree on other values, and a centre may be another spacecraft, so this is only a warning. The ' +
      'lists hold what the books name and what public implementations accept; the SANA registries may hold more.',
    reference: 'CCSDS 502.0-B-3, annex B',
    example: { file: 'orbit.opm', good: 'REF_FRAME = EME2000', bad: 'REF_FRAME = EME200' },
  },
  field: {
    applies: (keyword) => hasVocabulary(keyword) && !isClosed(keyword),
    check(field, keyword, _block, context): void {
      for (const part of unknownParts(field, keyword)) {
        const likely = likelyValues(part.text, keyword);
        const kind = keyword.registries ? `known ${registriesTitle(keyword.registries)}` : 'standard value';
        context.report(
          part.span,
          `${quoted(part.text)} is not a ${kind} for ${field.name}; ${advice(keyword, likely)}`,
          ...likely.map((value) => changePart(field, part, value, false)),
        );
      }
    },
  },
};
