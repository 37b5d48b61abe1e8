import { remove } from '../../reading/edits';
import type { Rule } from '../rule';

export const repeatedMnemonic: Rule = {
  id: 'repeated-mnemonic',
  severity: 'error',
  types: ['NHM'],
  docs: {
    summary: 'Two define blocks declare the same mnemonic.',
    detail:
      'Each set of hardware data has one DEFINE. A repeat is often a copied line whose unit number or data group was not changed, so that two sources cannot be told apart.',
    reference: 'CCSDS 510.0-W-14, table 4-3',
    example: {
      file: 'hardware.nhm',
      good: 'DEFINE = ACS.IRU1.RATES.V4.F3B',
      bad: 'DEFINE = ACS.IRU1.RATES.V4.F3B\nDEFINE = ACS.IRU1.RATES.V4.F3B',
    },
  },
  closedBlocks: {
    metadata(metadata, context) {
      const seen = new Set<string>();
      for (const block of metadata.blocks('defineBlock')) {
        const field = block.field('DEFINE');
        if (!field?.text) continue;
        if (seen.has(field.text)) {
          context.report(field.valueSpan, `${field.text} is already defined; each mnemonic has one DEFINE.`, {
            title: 'Remove the repeated definition',
            safe: false,
            edits: [remove(block)],
          });
        }
        seen.add(field.text);
      }
    },
  },
};
