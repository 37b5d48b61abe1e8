import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';
import { metadataOf } from './segment';

const COUNTER_KEYWORDS = ['DOPPLER_COUNT_BIAS', 'DOPPLER_COUNT_SCALE', 'DOPPLER_COUNT_ROLLOVER'];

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
      if (keyword === 'RANGE' && !metadata.has('RANGE_UNITS')) {
        return 'should have RANGE_UNITS in the metadata, without which it is read as km';
      }
      const absent = keyword === 'DOPPLER_COUNT' && COUNTER_KEYWORDS.filter((name) => !metadata.has(name));
      return absent && absent.length > 0 ? `should have ${absent.join(' and ')} in the metadata` : undefined;
    };
  }),
};
