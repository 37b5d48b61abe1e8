import { metadataOf } from '../../model/views/tracking';
import type { Rule } from '../rule';
import { onFirstRecords, type RecordDemand } from './first-records';

export const ADVISED: readonly (RecordDemand & { remark: string })[] = [
  {
    names: ['RANGE_UNITS'],
    records: /^RANGE$/,
    when: 'the segment has RANGE records',
    remark: ', without which it is read as km',
  },
  {
    names: ['DOPPLER_COUNT_BIAS', 'DOPPLER_COUNT_SCALE', 'DOPPLER_COUNT_ROLLOVER'],
    records: /^DOPPLER_COUNT$/,
    when: 'the segment has DOPPLER_COUNT records',
    remark: '',
  },
];

export const advisedMetadata: Rule = {
  id: 'advised-metadata',
  severity: 'info',
  types: ['TDM'],
  docs: {
    summary: 'A measurement lacks metadata that the book says it should have.',
    detail:
      '`RANGE` should come with `RANGE_UNITS`, without which it is read as kilometres. `DOPPLER_COUNT` should come with the bias, scale and rollover of the counter.',
    reference: 'CCSDS 503.0-B-2, 3.5.2.4 and 3.5.2.7',
    example: { file: 'tracking.tdm', good: 'RANGE_UNITS = km', bad: '' },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    if (!metadata) return undefined;
    return (keyword) => {
      const advice = ADVISED.find(({ records }) => records.test(keyword));
      const absent = advice?.names.filter((name) => !metadata.has(name)).join(' and ');
      return advice && absent ? `should have ${absent} in the metadata${advice.remark}` : undefined;
    };
  }),
};
