/** Table 3-3: the prediction, and the orbit that it rests on. */
import { group, list, number, time, withExamples, type KeywordOptions } from '../build';
import { covarianceMatrix } from '../shared/covariance';
import { odParameters } from '../shared/od-parameters';
import { stateVector } from '../shared/state-vector';
import { userDefined } from '../shared/user-defined';
import type { Group } from '../table';
import { groundImpact } from './ground-impact';

/** Table 3-3 sets no limit; the schema's type is positiveDouble. */
const LIFETIME: KeywordOptions = { unit: 'd', inXml: { range: { above: 0 } } };

const NOT_NEGATIVE: KeywordOptions = { range: { min: 0 } };

/** Just after a de-orbit burn, half an hour from re-entry. */
const EXAMPLE_STATE = [
  '2026-04-09T14:10:00',
  '-5950.191960',
  '-1572.526479',
  '2828.031283',
  '-0.911886752',
  '-5.568533698',
  '-5.014996828',
];

function atmosphericReentry(): Group {
  return group(
    {
      id: 'atmosphericReentryParameters',
      element: 'atmosphericReentryParameters',
      title: 'atmospheric re-entry parameters',
      description:
        'When the object sinks for good below REENTRY_ALTITUDE. Where both are given, the epochs outrank the lifetimes.',
      comments: 'start',
    },
    [
      number(
        'ORBIT_LIFETIME',
        'Days from EPOCH_TZERO, not from CREATION_DATE, until the object sinks for good below REENTRY_ALTITUDE.',
        { required: true, ...LIFETIME, example: '0.02050' },
      ),
      number(
        'REENTRY_ALTITUDE',
        'The height, above a spherical central body, that counts as re-entry. Predictions that use different heights differ in time too.',
        { required: true, unit: 'km', example: '80.0' },
      ),
      number(
        'ORBIT_LIFETIME_WINDOW_START',
        'The shortest likely lifetime, in days from EPOCH_TZERO. Meant for long-term predictions.',
        { ...LIFETIME, example: '0.01998' },
      ),
      number(
        'ORBIT_LIFETIME_WINDOW_END',
        'The longest likely lifetime, in days from EPOCH_TZERO. Meant for long-term predictions.',
        { ...LIFETIME, example: '0.02108' },
      ),
      time(
        'NOMINAL_REENTRY_EPOCH',
        'The best estimate of the re-entry time. It should equal EPOCH_TZERO plus ORBIT_LIFETIME, and is the one to compute with.',
        { example: '2026-04-09T14:39:31' },
      ),
      time('REENTRY_WINDOW_START', 'The earliest likely re-entry time. Meant for short-term predictions.', {
        example: '2026-04-09T14:38:46',
      }),
      time('REENTRY_WINDOW_END', 'The latest likely re-entry time. Meant for short-term predictions.', {
        example: '2026-04-09T14:40:21',
      }),
      number(
        'ORBIT_LIFETIME_CONFIDENCE_LEVEL',
        'The chance that the re-entry falls inside the window, whether that is given in days or as epochs.',
        { unit: '%', range: { min: 0, max: 100 }, example: '95.0' },
      ),
    ],
  );
}

function state(): Group {
  const shared = stateVector({
    min: 0,
    // Clause 3.5.19.
    requiredWhen: {
      text: 'a covariance is given',
      holds: (scope) => scope.has('CX_X') || scope.has('CZ_DOT_Z_DOT'),
    },
  });
  const rows = shared.children.filter((child) => child.kind === 'keyword');
  return { ...shared, children: withExamples(rows, EXAMPLE_STATE) };
}

function physicalParameters(): Group {
  return group(
    {
      id: 'spacecraftParameters',
      element: 'spacecraftParameters',
      title: 'physical parameters',
      description: 'What the object weighs, what it carries, and how air and sunlight act on it.',
      comments: 'start',
      min: 0,
    },
    [
      number('WET_MASS', 'The whole mass, propellant included, at EPOCH_TZERO.', {
        unit: 'kg',
        ...NOT_NEGATIVE,
        example: '5400',
      }),
      number(
        'DRY_MASS',
        'The mass with empty tanks. What WET_MASS has beyond it is the propellant still on board.',
        { unit: 'kg', ...NOT_NEGATIVE, example: '5150' },
      ),
      list(
        'HAZARDOUS_SUBSTANCES',
        'What on board could harm those who find the wreckage, with commas between the items.',
        { example: 'HYDRAZINE, BERYLLIUM' },
      ),
      number('SOLAR_RAD_AREA', 'The area that the object turns to the Sun, for radiation pressure.', {
        unit: 'm**2',
        ...NOT_NEGATIVE,
        example: '21.5',
      }),
      number(
        'SOLAR_RAD_COEFF',
        'Scales the pressure of sunlight on SOLAR_RAD_AREA: 1 for a black surface, 2 for a mirror facing the Sun.',
        { ...NOT_NEGATIVE, example: '1.3' },
      ),
      number(
        'DRAG_AREA',
        'The cross-section that the object turns to the airflow, at DRAG_PARAMETERS_ALTITUDE.',
        { unit: 'm**2', ...NOT_NEGATIVE, example: '14.6' },
      ),
      number('DRAG_COEFF', 'Scales the drag on DRAG_AREA. About 2.2 in orbit, and less in denser air.', {
        ...NOT_NEGATIVE,
        example: '2.2',
      }),
      number(
        'RCS',
        'The radar cross-section: a rough guide to size, which varies with wavelength and aspect.',
        { unit: 'm**2', ...NOT_NEGATIVE, example: '18.9' },
      ),
      number(
        'BALLISTIC_COEFF',
        "Mass over drag coefficient times area, so a larger value decays more slowly. It is the inverse of the CDM's CD_AREA_OVER_MASS.",
        { unit: 'kg/m**2', ...NOT_NEGATIVE, example: '168.1' },
      ),
      number(
        'THRUST_ACCELERATION',
        'The acceleration along the track with which a controlled re-entry was propagated.',
        { unit: 'm/s**2', example: '-1.0E-06' },
      ),
    ],
  );
}

export function data(): Group {
  return group(
    {
      id: 'data',
      element: 'data',
      title: 'data',
      description: 'The prediction, and optionally the orbit and the physical properties that it rests on.',
      clause: 'table 3-3',
      // In KVN a comment here opens the first block; XML also has a place outside it (4.4.7.3).
      inXml: { comments: 'start' },
    },
    [
      atmosphericReentry(),
      groundImpact(),
      state(),
      covarianceMatrix(),
      physicalParameters(),
      odParameters(),
      userDefined(),
    ],
  );
}
