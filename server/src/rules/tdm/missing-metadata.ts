import { metadataOf, modeOfPaths } from '../../model/views/tracking';
import type { Rule } from '../rule';
import { onFirstRecords, type RecordDemand } from './first-records';

export const NEEDED: readonly (RecordDemand & { purpose: string })[] = [
  { names: ['ANGLE_TYPE'], records: /^ANGLE_/, when: 'the segment has angles', purpose: 'which angle it is' },
  {
    names: ['INTEGRATION_INTERVAL', 'INTEGRATION_REF'],
    records: /^DOPPLER_INTEGRATED$/,
    when: 'the segment has DOPPLER_INTEGRATED records',
    purpose: 'over what time it is averaged',
  },
  {
    names: ['MODE', 'PATH'],
    // These belong to a place, not to a signal path (3.3.2.7).
    records: /^(?!CLOCK_|TROPO_|STEC|PRESSURE|RHUMIDITY|TEMPERATURE)/,
    when: 'the segment has other than clock, media or weather data',
    purpose: 'which way the signal went',
  },
];

export const missingMetadata: Rule = {
  id: 'missing-metadata',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A measurement lacks the metadata that say what it means.',
    detail:
      'Angles need `ANGLE_TYPE`, `DOPPLER_INTEGRATED` needs `INTEGRATION_INTERVAL` and `INTEGRATION_REF`, and all data but clock, media and weather need `MODE` and a path. None of these has a default. The book marks them optional, so this is a warning; it is given on the first record that needs them.',
    reference: 'CCSDS 503.0-B-2, 3.3.2, 3.5.2.3, 3.5.4.1 and annex I',
    example: { file: 'tracking.tdm', good: 'ANGLE_TYPE = AZEL', bad: '' },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    if (!metadata) return undefined;
    // With MODE given, an absent path is a missing keyword.
    const isAbsent = (name: string): boolean =>
      name === 'PATH' ? !metadata.has('MODE') && !modeOfPaths(metadata) : !metadata.has(name);
    const complaints = NEEDED.flatMap(({ names, records, purpose }) => {
      const absent = names.filter(isAbsent).join(' and ');
      return absent ? { records, text: `needs ${absent} in the metadata, to say ${purpose}` } : [];
    });
    return (keyword) => complaints.find(({ records }) => records.test(keyword))?.text;
  }),
};
