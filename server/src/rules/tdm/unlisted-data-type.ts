import { metadataOf, participantOf } from '../../model/views/tracking';
import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';

export const unlistedDataType: Rule = {
  id: 'unlisted-data-type',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'The data section has a keyword that DATA_TYPES leaves out.',
    detail:
      'A reader that chooses segments by `DATA_TYPES` would miss these records. An entry such as `TRANSMIT_FREQ_n` stands for every participant.',
    reference: 'CCSDS 503.0-B-2, table 3-3',
    example: {
      file: 'tracking.tdm',
      good: 'DATA_TYPES = PRESSURE,RHUMIDITY,TEMPERATURE',
      bad: 'DATA_TYPES = PRESSURE,RHUMIDITY',
    },
  },
  records: onFirstRecords((data) => {
    const field = metadataOf(data)?.field('DATA_TYPES');
    const listed = field?.text
      .toUpperCase()
      .split(',')
      .map((entry) => entry.trim());
    // An entry that is no keyword is reported as a value, and may be the very one that seems left out.
    if (!listed?.every((entry) => field?.keyword?.values?.includes(entry))) return undefined;
    return (keyword) => {
      const family = participantOf(keyword) === undefined ? keyword : `${keyword.slice(0, -1)}N`;
      if (listed.includes(keyword) || listed.includes(family)) return undefined;
      return `is not in this segment's DATA_TYPES; add ${keyword} to that list`;
    };
  }),
};
