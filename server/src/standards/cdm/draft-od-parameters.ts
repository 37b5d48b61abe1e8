/** The orbit determination block as the 2011 draft has it. */
import { group, number, text, time } from '../build';
import { counts, odGroup, spans, weightedRms } from '../shared/od-parameters';
import type { Group } from '../table';

/** What tells a span of hours from a date, even in a value with a mistake in it. */
const AGE = /^(?!\d{4})/;

/** One KVN keyword with two forms (6.2.2.12); in XML, a choice of two elements (table 4-2). */
function draftLastObservation(): Group {
  return group(
    {
      id: 'TIME_LASTOB',
      element: 'TIME_LASTOB',
      title: 'time of the last observation',
      description: 'Holds either the time of the last accepted observation, or its rough age.',
      min: 0,
    },
    [
      time(
        'TIME_LASTOB',
        'When the last accepted observation was made, in UTC. A rough age, such as 6-12 [h], may stand in its place.',
        { utc: true, whenValue: /^\d{4}/, xml: { element: 'lastObAt' }, example: '2026-03-14T01:17:42' },
      ),
      text(
        'TIME_LASTOB',
        'How long before CREATION_DATE the last accepted observation was made. The bands break at 6 and 12 hours, or at 24 and 48 for periods above 225 minutes.',
        {
          unit: 'h',
          whenValue: AGE,
          // KVN writes < and >, and XML LT and GT (6.3.2.6). Either has one reading, and a rule tells them apart.
          pattern: {
            regex: /^(?:(?:<|LT) *(?:6|24)|6 *- *12|24 *- *48|(?:>|GT) *(?:12|48))$/,
            expected: 'a time, or one of the bands < 6, 6-12, > 12, < 24, 24-48 and > 48',
          },
          xml: { element: 'timeSince' },
          example: '6-12',
        },
      ),
    ],
  );
}

export function draftOdParameters(): Group {
  return odGroup([
    draftLastObservation(),
    ...spans(),
    number('MAXIMUM_OBS_GAP', 'The longest time that the object went unobserved within the fitted span.', {
      unit: 'h',
      range: { min: 0 },
      example: '9.4',
    }),
    ...counts(),
    weightedRms(),
    number(
      'TIME_NEXT_UPDATE',
      'How long after this orbit determination the next is expected, and with it a fresher message.',
      { unit: 'h', range: { min: 0 }, example: '8.0' },
    ),
  ]);
}
