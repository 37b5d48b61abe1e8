import { timeOf } from '../../reading/values';
import { compareInstants } from '../../values/instant';
import type { Rule } from '../rule';

export const tcaOutsideScreening: Rule = {
  id: 'tca-outside-screening',
  severity: 'warning',
  types: ['CDM'],
  docs: {
    summary: 'The time of closest approach lies outside the screening period.',
    detail:
      'A screening finds only the approaches within its period, so one of the times is stale or mistyped.',
    reference: 'CCSDS 508.0-B-1, table 3-2',
    example: {
      file: 'conjunction.cdm',
      good: 'TCA = 2026-03-16T11:42:07.318',
      bad: 'TCA = 2026-03-26T11:42:07.318',
    },
  },
  closedBlocks: {
    relativeMetadataData(block, context) {
      const fields = ['TCA', 'START_SCREEN_PERIOD', 'STOP_SCREEN_PERIOD'].map((name) => block.field(name));
      const [tca, start, stop] = fields.map((field) => timeOf(field, block));
      // A period that runs backwards is the one mistake, and another rule's.
      if (!tca || (start && stop && compareInstants(start, stop) > 0)) return;
      const early = start && compareInstants(tca, start) < 0;
      if (!early && !(stop && compareInstants(tca, stop) > 0)) return;
      const [field, limit] = [fields[0]!, fields[early ? 1 : 2]!];
      context.report(
        field.valueSpan,
        `TCA is ${field.text}, but should not be ${early ? 'before' : 'after'} ${limit.name}, which is ${limit.text}.`,
      );
    },
  },
};
