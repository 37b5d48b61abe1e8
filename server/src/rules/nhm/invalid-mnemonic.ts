import { MAX_MEASUREMENT_COUNT, parseMnemonic } from '../../standards/nhm/mnemonic';
import type { Rule } from '../rule';
import { spanWithin } from '../values/parts';

export const invalidMnemonic: Rule = {
  id: 'invalid-mnemonic',
  severity: 'error',
  types: ['NHM'],
  docs: {
    summary: 'The value of DEFINE is not a well-formed mnemonic.',
    detail: `A mnemonic has four or five fields with dots between them: the system; three capitals and a unit number for the hardware; the data group; \`V\` and the number of values; and optionally their types (\`I\` integer, \`B\` 0 or 1, \`F\` real, \`C\` text), which must add up to that number. More than ${MAX_MEASUREMENT_COUNT} values are refused, though the draft sets no limit. Until the definition is mended, its records are checked only for their time.`,
    reference: 'CCSDS 510.0-W-14, 4.3.16 and table 4-2',
    example: {
      file: 'hardware.nhm',
      good: 'DEFINE = ACS.IRU1.RATES.V4.F3B',
      bad: 'DEFINE = ACS.IRU1.RATES.V4.F3B\nDEFINE = THM.IRU1.TEMP.V4.F2B',
    },
  },
  field: {
    applies: (keyword) => keyword.name === 'DEFINE',
    check(field, _keyword, _block, context) {
      const { fault } = parseMnemonic(field.text);
      if (fault) context.report(spanWithin(field, fault.start, fault.end - fault.start), fault.message);
    },
  },
};
