import type { Encoding, Keyword } from '../../standards/table';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { fitsPattern } from '../values/vocabulary';

/** The other encoding's way to write a comparison, and this one's. */
const RESPELLINGS: Readonly<Record<Encoding, readonly (readonly [RegExp, string])[]>> = {
  kvn: [
    [/^LT */i, '< '],
    [/^GT */i, '> '],
  ],
  xml: [
    [/^< */, 'LT '],
    [/^> */, 'GT '],
  ],
};

export function isAge({ name, type }: Keyword): boolean {
  return name === 'TIME_LASTOB' && type === 'text';
}

/** The age as that encoding writes it. */
export function ageIn(encoding: Encoding, text: string, keyword: Keyword): string {
  const respelling = RESPELLINGS[encoding].find(([other]) => other.test(text));
  return respelling && fitsPattern(text, keyword) ? text.replace(...respelling) : text;
}

export const ageNotation: Rule = {
  id: 'age-notation',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: "The age of the last observation in a 2011 draft CDM is in the other encoding's notation.",
    detail:
      'TIME_LASTOB is `< 6` or `> 12` in KVN, but `LT 6` or `GT 12` in XML. Conversion changes the one to the other.',
    reference: 'CCSDS 508.0-W-8, 6.2.2.12 and 6.3.2.6',
    example: {
      file: 'conjunction-2011-draft.cdm',
      good: 'TIME_LASTOB = < 6 [h]',
      bad: 'TIME_LASTOB = LT 6 [h]',
    },
  },
  field: {
    applies: isAge,
    check(field, keyword, _block, context): void {
      const text = ageIn(context.encoding, field.text, keyword);
      if (text === field.text) return;
      context.report(
        field.valueSpan,
        `In ${context.encoding.toUpperCase()} this age must be written ${text}, not ${field.text}.`,
        changeValue(field, text, true),
      );
    },
  },
};
