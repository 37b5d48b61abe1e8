/** Table 3-4: one object's orbit and its uncertainty. */
import { group, number, withExamples, type KeywordOptions } from '../build';
import { odParameters } from '../shared/od-parameters';
import { stateComponents } from '../shared/state-vector';
import type { Group } from '../table';
import { covariance } from './covariance';
import { draftOdParameters } from './draft-od-parameters';
import { renamed } from './renamed';

const AREA: KeywordOptions = { unit: 'm**2', range: { min: 0 } };

/** A fitted value can come out negative. Table 3-4 allows that; the schema does not. */
const FITTED: KeywordOptions = { inXml: { range: { min: 0 } } };

const EXAMPLE_STATE = [
  '-1929.639025',
  '2719.109788',
  '6237.128903',
  '5.505396963',
  '-3.831747534',
  '3.378376208',
];

function additionalParameters(draft: boolean): Group {
  return group(
    {
      id: 'additionalParameters',
      element: 'additionalParameters',
      title: 'additional parameters',
      description:
        "The object's size and mass, and the force coefficients with which it was propagated to TCA.",
      comments: 'start',
      min: 0,
    },
    [
      renamed(
        draft,
        'AREA',
        number(
          'AREA_PC',
          "The object's area, for sizing it in a collision probability. For debris it is often a radar cross-section; 0 may mean unknown.",
          { ...AREA, example: '6.4' },
        ),
      ),
      !draft &&
        number('AREA_DRG', 'The area that the object turns to the airflow: the A of CD_AREA_OVER_MASS.', {
          ...AREA,
          example: '4.1',
        }),
      !draft &&
        number('AREA_SRP', 'The area that the object turns to the Sun: the A of CR_AREA_OVER_MASS.', {
          ...AREA,
          example: '7.3',
        }),
      number('MASS', "The object's mass: the m of the two coefficients that follow.", {
        unit: 'kg',
        range: { min: 0 },
        example: '820',
      }),
      number(
        'CD_AREA_OVER_MASS',
        'Drag coefficient times area over mass, as used to propagate to TCA. Zero means that drag was not modelled.',
        { unit: 'm**2/kg', ...FITTED, example: '0.0110' },
      ),
      number(
        'CR_AREA_OVER_MASS',
        'Radiation pressure coefficient times area over mass, as used to propagate to TCA. Zero means that sunlight was not modelled.',
        { unit: 'm**2/kg', ...FITTED, example: '0.0116' },
      ),
      number(
        'THRUST_ACCELERATION',
        'The acceleration along the track that was used to propagate to TCA. Zero means that no thrust was modelled.',
        { unit: 'm/s**2', example: '1.5E-08' },
      ),
      number(
        'SEDR',
        'Specific energy dissipation rate: the power per kilogram that drag takes from the orbit, averaged over the fit. The higher it is, the faster predictions go stale.',
        { unit: 'W/kg', ...FITTED, example: '7.2E-05' },
      ),
    ],
  );
}

export function data(draft: boolean): Group {
  const stateVector = group(
    {
      id: 'stateVector',
      element: 'stateVector',
      title: 'state vector',
      description: 'Position and velocity in REF_FRAME. There is no EPOCH: the state holds at TCA.',
      comments: 'start',
    },
    withExamples(stateComponents(), EXAMPLE_STATE),
  );
  return group(
    {
      id: 'data',
      element: 'data',
      title: 'data',
      description: "One object's state and covariance at TCA, and the evidence for them.",
      clause: 'table 3-4',
      comments: 'start',
    },
    [
      // The draft's one exact time is both ends of the published interval.
      draft ? draftOdParameters() : odParameters({ utc: true, formerNames: ['TIME_LASTOB'] }),
      additionalParameters(draft),
      stateVector,
      covariance(draft),
    ],
  );
}
