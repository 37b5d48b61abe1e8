import { modeOfPaths } from '../../model/views/tracking';
import { modeOf } from '../../standards/tdm/metadata';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';

export const pathMode: Rule = {
  id: 'path-mode',
  severity: 'error',
  types: ['TDM'],
  docs: {
    summary: 'MODE contradicts the path keywords.',
    detail:
      '`SEQUENTIAL` goes with `PATH`, and `SINGLE_DIFF` with `PATH_1` and `PATH_2`. Otherwise a receiver cannot tell whether the values are measurements or differences of measurements.',
    reference: 'CCSDS 503.0-B-2, table 3-3 and 3.3.2',
    example: { file: 'tracking.tdm', good: 'MODE = SEQUENTIAL', bad: 'MODE = SINGLE_DIFF' },
  },
  blocks: {
    metadata(metadata, context) {
      const field = metadata.field('MODE');
      const mode = modeOf(metadata);
      const implied = modeOfPaths(metadata);
      if (!field || !implied || !mode || mode === implied || !field.keyword?.values?.includes(mode)) return;
      context.report(
        field.valueSpan,
        implied === 'SEQUENTIAL'
          ? 'MODE must be SEQUENTIAL with PATH; SINGLE_DIFF takes PATH_1 and PATH_2 instead.'
          : 'MODE must be SINGLE_DIFF with PATH_1 and PATH_2; SEQUENTIAL takes one PATH instead.',
        changeValue(field, implied, false),
      );
    },
  },
};
