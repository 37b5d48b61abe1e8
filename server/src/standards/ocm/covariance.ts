import { group, number, text } from '../build';
import type { Group } from '../table';
import { COVARIANCE_ORDERINGS, covarianceLines } from './covariance-lines';
import {
  defaulted,
  frameEpoch,
  percentage,
  registeredOrUnknown,
  suggested,
  unitsList,
  type Edition,
} from './rows';

export function covariance(edition: Edition): Group {
  return group(
    {
      id: 'cov',
      ...(edition === 'draft' ? { element: 'covar' } : { element: 'cov', formerElements: ['covar'] }),
      title: 'covariance history',
      description: 'The uncertainty of the orbit over a continuous span, one whole matrix to a line.',
      clause: 'table 6-6',
      markers: ['COV_START', 'COV_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      text(
        'COV_ID',
        'A name by which other blocks and later messages can refer to this covariance history.',
        { example: 'COV-073' },
      ),
      text(
        'COV_PREV_ID',
        'The COV_ID of the history before this one, here or in an earlier message. The first has none.',
        { example: 'COV-072' },
      ),
      text(
        'COV_NEXT_ID',
        'The COV_ID of the history after this one, here or in a later message. The last has none.',
        { example: 'COV-074' },
      ),
      text(
        'COV_BASIS',
        'Where the matrices come from. EMPIRICAL means measured, as by comparing overlapping solutions.',
        {
          ...suggested(edition, ['PREDICTED', 'DETERMINED', 'EMPIRICAL', 'SIMULATED', 'OTHER']),
          example: 'PREDICTED',
        },
      ),
      text(
        'COV_BASIS_ID',
        "The solution or simulation behind the matrices: the OD_ID, if it is this message's. Of blocks on one basis, the first rules.",
        { example: 'OD-073' },
      ),
      text(
        'COV_REF_FRAME',
        "The axes of the matrices, celestial or tied to the orbit. It does not follow the trajectory's frame.",
        {
          ...defaulted(edition, 'TNW_INERTIAL'),
          ...registeredOrUnknown('celestialFrame', 'orbitRelativeFrame'),
          example: 'RSW_INERTIAL',
        },
      ),
      frameEpoch('COV_FRAME_EPOCH', 'COV_REF_FRAME', '2026-03-14T12:00:00'),
      number('COV_SCALE_MIN', 'The low end of the factors that would make the covariance realistic.', {
        example: '0.8',
      }),
      number('COV_SCALE_MAX', 'The high end of the factors that would make the covariance realistic.', {
        example: '2.5',
      }),
      percentage(
        'COV_CONFIDENCE',
        'How well the covariance matches the real errors, by a test that the partners agree on.',
        '90.0',
      ),
      text(
        'COV_TYPE',
        "The element set whose uncertainty is given, which fixes the matrix's size and units. A leading T adds an event's time.",
        {
          ...defaulted(edition, 'CARTPV'),
          ...registeredOrUnknown('elementSet', 'covarianceSet'),
          example: 'CARTPV',
        },
      ),
      text(
        'COV_ORDERING',
        'What a line holds, row by row: the lower or upper triangle, the full matrix, or (WCC) one triangle with correlations in the other.',
        { ...defaulted(edition, 'LTM'), values: COVARIANCE_ORDERINGS, capitalsOnly: true, example: 'LTM' },
      ),
      unitsList(
        'COV_UNITS',
        'In square brackets, the unit of the standard deviation of each row, not of each entry, with n/a where there is none.',
        '[km, km, km, km/s, km/s, km/s]',
      ),
      covarianceLines(edition),
    ],
  );
}
