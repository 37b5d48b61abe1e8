/** The orbit determination block, which the CDM and the RDM share. */
import { group, integer, number, text, time, type KeywordOptions } from '../build';
import type { Group, Keyword, TableNode } from '../table';

/** The books allow a count of zero; the schema's type is positiveInteger. */
const COUNT: KeywordOptions = { range: { min: 0 }, inXml: { range: { min: 1 } } };

/** What tells a span of hours from a date, even in a value with a mistake in it. */
const AGE = /^(?!\d{4})/;

function odGroup(children: TableNode[]): Group {
  return group(
    {
      id: 'odParameters',
      element: 'odParameters',
      title: 'orbit determination parameters',
      description:
        'How fresh and how plentiful the tracking behind the state is, and how well the orbit fits it.',
      comments: 'start',
      min: 0,
    },
    children,
  );
}

function spans(): Keyword[] {
  return [
    number(
      'RECOMMENDED_OD_SPAN',
      'How many days of tracking the originator would ideally fit for this object.',
      { unit: 'd', range: { min: 0 }, example: '6.5' },
    ),
    number(
      'ACTUAL_OD_SPAN',
      'How many days of tracking were fitted. It can differ from the recommended span where observations are scarce.',
      { unit: 'd', range: { min: 0 }, example: '5.8' },
    ),
  ];
}

function counts(): Keyword[] {
  return [
    integer(
      'OBS_AVAILABLE',
      'How many measurements there were in the recommended span, before any was rejected.',
      { ...COUNT, example: '164' },
    ),
    integer(
      'OBS_USED',
      'How many measurements the fit kept. Far fewer than were available hints at a manoeuvre or mistagged data.',
      { ...COUNT, example: '161' },
    ),
    integer(
      'TRACKS_AVAILABLE',
      'How many sensor passes there were in the recommended span. Passes are independent of each other in a way that their measurements are not.',
      { ...COUNT, example: '23' },
    ),
    integer(
      'TRACKS_USED',
      'How many sensor passes the fit kept. A pass is three or more measurements by one sensor, close in time.',
      { ...COUNT, example: '22' },
    ),
  ];
}

function weightedRms(): Keyword {
  return number(
    'WEIGHTED_RMS',
    "The root mean square of the batch fit's residuals, each divided by its sigma. Near 1 when the fit matches the assumed noise.",
    { range: { min: 0 }, example: '1.08' },
  );
}

/** `lastObservation` is added to both ends of the interval that holds the last observation. */
export function odParameters(lastObservation: KeywordOptions = {}): Group {
  return odGroup([
    time(
      'TIME_LASTOB_START',
      'The last accepted observation was made no earlier than this. To give its exact time, repeat it in TIME_LASTOB_END.',
      { ...lastObservation, example: '2026-03-13T21:00:00' },
    ),
    time(
      'TIME_LASTOB_END',
      'The last accepted observation was made no later than this. The older it is, the further the state has been propagated.',
      { ...lastObservation, example: '2026-03-14T03:00:00' },
    ),
    ...spans(),
    ...counts(),
    number('RESIDUALS_ACCEPTED', "The share of residuals that passed the fit's outlier test.", {
      unit: '%',
      range: { min: 0, max: 100 },
      example: '98.2',
    }),
    weightedRms(),
  ]);
}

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
