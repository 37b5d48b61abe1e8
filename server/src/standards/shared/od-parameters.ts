/** The orbit determination block, which the CDM and the RDM share. */
import { group, integer, number, time, type KeywordOptions } from '../build';
import type { Group, Keyword, TableNode } from '../table';
import { COUNT } from './values';

export function odGroup(children: TableNode[]): Group {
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

export function spans(): Keyword[] {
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

export function counts(): Keyword[] {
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

export function weightedRms(): Keyword {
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
