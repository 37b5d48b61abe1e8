import { group, integer, list, number, text, timeOrOffset, type KeywordOptions } from '../build';
import { COUNT } from '../shared/values';
import type { Group } from '../table';
import { nonNegative, percentage, type Edition } from './rows';

/** The book allows either sign; the schema allows no negative interval. */
const SIGNED_DAYS: KeywordOptions = { unit: 'd', inXml: { range: { min: 0 } } };

export function orbitDetermination(edition: Edition): Group {
  const draft = edition === 'draft';
  return group(
    {
      id: 'od',
      element: 'od',
      title: 'orbit determination',
      description: 'How the orbit was fitted to observations, and how well.',
      clause: 'table 6-11',
      markers: ['OD_START', 'OD_STOP'],
      comments: 'start',
      min: 0,
    },
    [
      text(
        'OD_ID',
        'Names this solution. Blocks that rest on it quote it as their TRAJ_BASIS_ID, COV_BASIS_ID or MAN_BASIS_ID.',
        { required: true, example: 'OD-073' },
      ),
      text('OD_PREV_ID', 'The OD_ID of the solution before this one. The first has none.', {
        example: 'OD-072',
      }),
      text(
        'OD_METHOD',
        'The estimator, such as BWLS for batch least squares or EKF for a Kalman filter; a colon and the tool may follow.',
        { required: true, suggestions: ['BWLS', 'EKF', 'SF', 'SRIF', 'SSEM'], example: 'BWLS' },
      ),
      timeOrOffset(
        'OD_EPOCH',
        'The time of the state that was solved for, not the time at which the fit was run.',
        { required: true, example: '2026-03-14T06:00:00' },
      ),
      number(
        'DAYS_SINCE_FIRST_OBS',
        'From the first accepted observation to OD_EPOCH; negative if the epoch comes first.',
        { ...SIGNED_DAYS, example: '3.1' },
      ),
      number(
        'DAYS_SINCE_LAST_OBS',
        'From the last accepted observation to OD_EPOCH; negative if the epoch comes first.',
        { ...SIGNED_DAYS, example: '0.2' },
      ),
      nonNegative(
        'RECOMMENDED_OD_SPAN',
        'How long an arc a batch fit of this object ought to use.',
        'd',
        '3.0',
      ),
      nonNegative(
        'ACTUAL_OD_SPAN',
        'The arc that was fitted: DAYS_SINCE_FIRST_OBS less DAYS_SINCE_LAST_OBS.',
        'd',
        '2.9',
      ),
      integer('OBS_AVAILABLE', 'The observations within the arc, rejected ones included.', {
        ...COUNT,
        example: '412',
      }),
      integer('OBS_USED', 'The observations that the fit accepted.', { ...COUNT, example: '405' }),
      integer('TRACKS_AVAILABLE', 'The sensor tracks within the arc, rejected ones included.', {
        ...COUNT,
        example: '18',
      }),
      integer('TRACKS_USED', 'The sensor tracks that the fit accepted.', { ...COUNT, example: '17' }),
      nonNegative('MAXIMUM_OBS_GAP', 'The longest stretch of the arc without an observation.', 'd', '0.4'),
      nonNegative(
        'OD_EPOCH_EIGMAJ',
        'The longest semi-axis of the one-sigma position ellipsoid at OD_EPOCH. It is a length, not a variance.',
        'm',
        '45.0',
      ),
      number(
        draft ? 'OD_EPOCH_EIGMED' : 'OD_EPOCH_EIGINT',
        'The middle semi-axis of the one-sigma position ellipsoid at OD_EPOCH.',
        {
          unit: 'm',
          range: { min: 0 },
          example: '18.0',
          ...(!draft && { formerNames: ['OD_EPOCH_EIGMED'] }),
        },
      ),
      nonNegative(
        'OD_EPOCH_EIGMIN',
        'The shortest semi-axis of the one-sigma position ellipsoid at OD_EPOCH.',
        'm',
        '9.0',
      ),
      nonNegative(
        'OD_MAX_PRED_EIGMAJ',
        "The largest that the ellipsoid's longest semi-axis becomes over the message's span.",
        'm',
        '160.0',
      ),
      nonNegative(
        'OD_MIN_PRED_EIGMIN',
        "The smallest that the ellipsoid's shortest semi-axis becomes over the message's span.",
        'm',
        '8.5',
      ),
      percentage(
        'OD_CONFIDENCE',
        "A filter's confidence in its solution, by a measure that the partners agree on.",
        '95.0',
      ),
      number(
        'GDOP',
        'Generalized dilution of precision: how well the tracking geometry determines the elements.',
        { range: { min: 0 }, example: '0.86' },
      ),
      integer('SOLVE_N', 'How many quantities were estimated, each vector component counted.', {
        ...COUNT,
        example: '7',
      }),
      list('SOLVE_STATES', 'What was estimated, in free text.', { example: 'POS[3], VEL[3], DRAG' }),
      integer(
        'CONSIDER_N',
        'How many quantities added their uncertainty to the covariance without being estimated.',
        { ...COUNT, example: '2' },
      ),
      list('CONSIDER_PARAMS', 'What added its uncertainty without being estimated, in free text.', {
        example: 'SRP, RANGE_BIAS',
      }),
      number(
        'SEDR',
        'Specific energy dissipation rate: the power per mass that drag and the like took from the orbit, averaged over the arc.',
        { unit: 'W/kg', range: { min: 0 }, inXml: { unitRequired: true }, example: '4.1e-5' },
      ),
      integer('SENSORS_N', 'How many sensors gave observations to the fit.', { ...COUNT, example: '3' }),
      list('SENSORS', 'The sensors that gave observations to the fit.', {
        example: 'STATION_A, STATION_B, STATION_C',
      }),
      number(
        'WEIGHTED_RMS',
        "The root mean square of a batch fit's residuals, each divided by its sigma. 1 means that the weights were right.",
        { range: { min: 0 }, example: '1.04' },
      ),
      list('DATA_TYPES', 'The kinds of observation that were fitted, preferably by their TDM keywords.', {
        example: 'RANGE, DOPPLER_INTEGRATED',
      }),
    ],
  );
}
