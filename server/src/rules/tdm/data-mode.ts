import { metadataOf, modeOfPaths } from '../../model/views/tracking';
import { modeOf } from '../../standards/tdm/metadata';
import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';

export const dataMode: Rule = {
  id: 'data-mode',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: "A data keyword does not belong with the segment's MODE.",
    detail:
      '`DOR` and `VLBI_DELAY` are differences between two paths, so they need `SINGLE_DIFF`. In that mode, Doppler is given as `RECEIVE_FREQ`, not by the `DOPPLER_` keywords, and angles have no meaning.',
    reference: 'CCSDS 503.0-B-2, 3.3.2.5 and 3.3.2.6',
    example: {
      file: 'tracking.tdm',
      good: 'TRANSMIT_FREQ_1 = 2026-03-14T08:00:00 2062666667.0',
      bad: 'DOR = 2026-03-14T08:00:00 -3.184260771e-3',
    },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    const mode = metadata && modeOfPaths(metadata);
    if (!mode || mode !== modeOf(metadata)) return undefined;
    return mode === 'SEQUENTIAL' ? inSequentialMode : inDifferencedMode;
  }),
};

function inSequentialMode(keyword: string): string | undefined {
  if (keyword !== 'DOR' && keyword !== 'VLBI_DELAY') return undefined;
  return 'is a difference between two paths, so it belongs in a segment with MODE = SINGLE_DIFF';
}

function inDifferencedMode(keyword: string): string | undefined {
  if (keyword.startsWith('DOPPLER_')) {
    return 'does not go with MODE = SINGLE_DIFF, where Doppler must be given as RECEIVE_FREQ';
  }
  if (!keyword.startsWith('ANGLE_')) return undefined;
  return 'is measured along one path, so it belongs in a segment with MODE = SEQUENTIAL';
}
