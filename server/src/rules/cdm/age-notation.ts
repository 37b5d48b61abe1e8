import { setValue } from '../../message/edits';
import type { Encoding } from '../../standards/table';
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

export const ageNotation: Rule = {
  id: 'age-notation',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: "The age of the last observation in a 2011 draft CDM is in the other encoding's notation.",
    detail:
      'TIME_LASTOB is `< 6` or `> 12` in KVN, but `LT 6` or `GT 12` in XML. Conversion keeps the text of every value, so it leaves this fix to be applied afterwards.',
    reference: 'CCSDS 508.0-W-8, 6.2.2.12 and 6.3.2.6',
    example: {
      file: 'conjunction-2011-draft.cdm',
      good: 'TIME_LASTOB = < 6 [h]',
      bad: 'TIME_LASTOB = LT 6 [h]',
    },
  },
  field: {
    applies: ({ name, type }) => name === 'TIME_LASTOB' && type === 'text',
    check(field, keyword, _block, context): void {
      const respelling = RESPELLINGS[context.encoding].find(([other]) => other.test(field.text));
      if (!respelling || !fitsPattern(field.text, keyword)) return;
      const text = field.text.replace(...respelling);
      context.report(
        field.valueSpan,
        `In ${context.encoding.toUpperCase()} this age must be written ${text}, not ${field.text}.`,
        {
          title: `Change to ${text}`,
          safe: true,
          edits: [setValue(field, text)],
        },
      );
    },
  },
};
