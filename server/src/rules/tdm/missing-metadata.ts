import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';
import { metadataOf, modeOfPaths } from './segment';

/** Clock, weather and zenith data belong to a place, not to a signal path (3.3.2.7). */
const WITHOUT_PATH = /^(?:CLOCK_|TROPO_|STEC|PRESSURE|RHUMIDITY|TEMPERATURE)/;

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
    const needs = (purpose: string, ...keywords: string[]): string | undefined => {
      const absent = keywords.filter((keyword) => !metadata.has(keyword));
      return absent.length > 0
        ? `needs ${absent.join(' and ')} in the metadata, to say ${purpose}`
        : undefined;
    };
    const angle = needs('which angle it is', 'ANGLE_TYPE');
    const countTime = needs('over what time it is averaged', 'INTEGRATION_INTERVAL', 'INTEGRATION_REF');
    // With MODE given, an absent path is a missing keyword.
    const pathIsAbsent = !metadata.has('MODE') && !modeOfPaths(metadata);
    const path = needs('which way the signal went', 'MODE', ...(pathIsAbsent ? ['PATH'] : []));
    return (keyword) => {
      if (angle && keyword.startsWith('ANGLE_')) return angle;
      if (countTime && keyword === 'DOPPLER_INTEGRATED') return countTime;
      return path && !WITHOUT_PATH.test(keyword) ? path : undefined;
    };
  }),
};
