import { metadataOf, participantOf, stopsOf } from '../../model/views/tracking';
import type { Rule } from '../rule';
import { onFirstRecords } from './first-records';

export const participantRole: Rule = {
  id: 'participant-role',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A frequency or phase belongs to a participant that does not send, or receive, on PATH.',
    detail:
      'The number in `RECEIVE_FREQ_3` is a participant, not a channel. On `PATH = 1,2,3`, participant 1 only transmits and participant 3 only receives, so `RECEIVE_FREQ_1` would be modelled at the wrong station. Differenced data are not checked.',
    reference: 'CCSDS 503.0-B-2, table 3-3 and 3.5.2.8 to 3.5.2.12',
    example: { file: 'tracking.tdm', good: 'PATH = 1,2,1', bad: 'PATH = 2,1' },
  },
  records: onFirstRecords((data) => {
    const metadata = metadataOf(data);
    const stops = stopsOf(metadata?.field('PATH'));
    const isNamed = (n: number): boolean => metadata?.has(`PARTICIPANT_${n}`) ?? false;
    if (stops.length === 0 || !stops.every(isNamed)) return undefined;
    return (keyword) => {
      const n = participantOf(keyword);
      if (n === undefined || !isNamed(n)) return undefined;
      const receives = keyword.startsWith('RECEIVE');
      if ((receives ? stops.slice(1) : stops.slice(0, -1)).includes(n)) return undefined;
      const [verb, end] = receives
        ? ['receive', `ends at ${stops.at(-1)}`]
        : ['transmit', `starts at ${stops[0]}`];
      return `belongs to participant ${n}, which does not ${verb} on PATH = ${stops.join(',')}; the signal ${end}`;
    };
  }),
};
