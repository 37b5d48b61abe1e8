import type { Block } from '../../reading/events';
import { NON_TLE_THEORIES } from '../../standards/odm/theories';
import type { Table } from '../../standards/table';
import type { Rule } from '../rule';

function forbidsTeme(metadata: Block, table: Table): boolean {
  if (table.type === 'OMM') return NON_TLE_THEORIES.includes(metadata.value('MEAN_ELEMENT_THEORY') ?? '');
  // The first issue has no such rule, and the third lists TEME among its examples for an OPM and an OEM.
  return table.version === '2.0';
}

export const temeWithoutTle: Rule = {
  id: 'teme-without-tle',
  severity: 'warning',
  types: ['OPM', 'OMM', 'OEM'],
  docs: {
    summary: 'TEME is the frame of something other than a two-line element set.',
    detail:
      'No standard defines TEME exactly, so the books keep it for OMMs that hold a TLE. An OPM or OEM of version 3.0 ' +
      'is not checked, because that book also gives TEME as an example for them.',
    reference: 'CCSDS 502.0-B-3, 4.2.4.9; CCSDS 502.0-B-2, annex A2',
    example: {
      file: 'elements.omm',
      good: 'MEAN_ELEMENT_THEORY = SGP4\n\nEPOCH = 2026-03-14T12:00:00.000\nMEAN_MOTION = 14.57888000 [rev/day]',
      bad: 'MEAN_ELEMENT_THEORY = DSST\n\nEPOCH = 2026-03-14T12:00:00.000\nSEMI_MAJOR_AXIS = 7078.137 [km]',
    },
  },
  blocks: {
    metadata(metadata, context) {
      const frame = metadata.field('REF_FRAME');
      if (frame?.text.toUpperCase() !== 'TEME' || !forbidsTeme(metadata, context.table)) return;
      context.report(
        frame.valueSpan,
        'TEME is only for an OMM that holds a two-line element set; give these data in a frame such as GCRF or TOD.',
      );
    },
  },
};
