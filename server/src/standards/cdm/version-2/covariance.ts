/** The forms of covariance beside RTN. In XML each is one more `<covarianceMatrix>`. */
import { group, number, numbers, text } from '../../build';
import type { Condition, Group } from '../../table';
import { covariance } from '../covariance';
import type { Amendment } from './amend';

const NO_OTHER_FORM: Condition = {
  text: 'ALT_COV_TYPE is not given',
  holds: (scope) => !scope.has('ALT_COV_TYPE'),
};

function xyzCovariance(): Group {
  return {
    ...covariance(false, 'XYZ'),
    id: 'xyzCovariance',
    title: 'XYZ covariance matrix',
    description:
      'The uncertainty at TCA on the axes of ALT_COV_REF_FRAME, in metres, for ALT_COV_TYPE = XYZ.',
    min: 0,
  };
}

function eigenvectorCovariance(): Group {
  return group(
    {
      id: 'eigenvectorCovariance',
      element: 'covarianceMatrix',
      title: 'covariance as sigmas and eigenvectors',
      description: 'The uncertainty of the position at TCA as an ellipsoid, for ALT_COV_TYPE = CSIG3EIGVEC3.',
      comments: 'start',
      min: 0,
    },
    [
      numbers(
        'CSIG3EIGVEC3',
        'The major, intermediate and minor sigma of the position, and then the unit vector of each. It says nothing of the velocity.',
        { required: true, lengths: [12], example: '121.0 8.2 6.3 0.6 0.8 0.0 -0.8 0.6 0.0 0.0 0.0 1.0' },
      ),
    ],
  );
}

function covarianceMetadata(): Group {
  return group(
    {
      id: 'covarianceMetadata',
      element: 'covarianceMatrix',
      title: 'additional covariance metadata',
      description: 'How far the covariance can be trusted, and how much of it comes from the atmosphere.',
      comments: 'start',
      min: 0,
    },
    [
      number(
        'DENSITY_FORECAST_UNCERTAINTY',
        'One sigma of the forecast air density, as a fraction of it: the dynamic consider parameter (DCP).',
        { example: '0.21' },
      ),
      number(
        'CSCALE_FACTOR_MIN',
        'The least factor by which the covariance may need scaling to be realistic.',
        {
          example: '0.6',
        },
      ),
      number('CSCALE_FACTOR', 'The likeliest factor by which the covariance needs scaling to be realistic.', {
        example: '1.1',
      }),
      number(
        'CSCALE_FACTOR_MAX',
        'The greatest factor by which the covariance may need scaling to be realistic.',
        { example: '2.3' },
      ),
      text('SCREENING_DATA_SOURCE', 'The kind of orbit data that was screened for this object.', {
        example: 'OPERATOR EPHEMERIS',
      }),
      numbers(
        'DCP_SENSITIVITY_VECTOR_POSITION',
        'How the position at TCA moves with a relative change of air density, along R, T and N, in metres. Two objects in the same air err together.',
        { lengths: [3], example: '-4.1 310.5 0.2' },
      ),
      numbers(
        'DCP_SENSITIVITY_VECTOR_VELOCITY',
        'How the velocity at TCA moves with a relative change of air density, along R, T and N, in metres a second.',
        { lengths: [3], example: '-0.33 0.002 0.0001' },
      ),
    ],
  );
}

export function covarianceAmendments(): Record<string, Amendment> {
  return {
    covarianceMatrix: { own: { min: 0, requiredWhen: NO_OTHER_FORM } },
    data: { after: { covarianceMatrix: [xyzCovariance(), eigenvectorCovariance(), covarianceMetadata()] } },
  };
}
