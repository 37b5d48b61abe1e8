import { isObviousSlip } from '../../reading/slips';
import { allClosest } from '../../values/spelling';
import { changeName } from '../fixes';
import type { Rule } from '../rule';
import { listed, tableName } from '../wording';

/** With more definitions than this, to compare each wrong record with them all would take too long. */
const MAX_COMPARED = 200;

export const undefinedRecord: Rule = {
  id: 'undefined-record',
  severity: 'error',
  docs: {
    summary: 'A record’s keyword is not a TDM data keyword, or its NHM mnemonic has no DEFINE.',
    detail: 'Without a definition, nothing says what its values are.',
    reference: 'CCSDS 503.0-B-2, table 3-5; CCSDS 510.0-W-14, 4.4',
    example: {
      file: 'tracking.tdm',
      good: 'PRESSURE = 2026-03-14T08:00:00',
      bad: 'PRESURE = 2026-03-14T08:00:00',
    },
  },
  misfits: {
    undefinedRecord({ item, records, layouts }, _block, context): void {
      const { key } = item;
      // With no definition at all, that is the one mistake.
      if (layouts.length === 0) return;
      if (!key) {
        if (records.keywords || records.keyElement)
          context.report(item, `This ${records.title} does not say what it measures.`);
        return;
      }
      const known = layouts.length > MAX_COMPARED ? [] : layouts.flatMap((layout) => layout.key ?? []);
      const meant = allClosest(key.text, known).slice(0, 5);
      const endName = item.cells.find((cell) => cell.nameSpan.start === key.start)?.endNameSpan;
      const spans = [key, endName ?? []].flat();
      // One wrong character in a mnemonic, or in an index, may name another sensor.
      const isSure = meant.length === 1 && records.keywords !== undefined;
      const fixes = meant.map((name) => changeName(spans, name, isSure && isObviousSlip(key.text, name)));
      const problem = records.keywords
        ? `is not a data keyword of ${tableName(context.table)}`
        : 'has no DEFINE in the metadata';
      context.report(
        key,
        `${key.text} ${problem}${meant.length > 0 ? `; did you mean ${listed(meant, 'or')}?` : '.'}`,
        ...fixes,
      );
    },
  },
};
