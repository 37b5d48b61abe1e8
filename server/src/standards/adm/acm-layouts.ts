/** The columns of the ACM's attitude lines (annex B4) and covariance lines (annex B6). */
import { number, timeOrOffset } from '../build';
import type { Keyword, RecordLayout, Scope } from '../table';
import {
  angularVelocity,
  eulerAngles,
  eulerDerivatives,
  quaternion,
  quaternionDerivative,
} from './quantities';

const AXES = ['X', 'Y', 'Z'];

export const RATE_TYPES: readonly string[] = ['ANGVEL', 'Q_DOT', 'EULER_RATE', 'GYRO_BIAS'];

/** Annex B4 is one list for both keywords, and the schema lets a block hold rates alone. */
export const ATTITUDE_TYPES: readonly string[] = ['QUATERNION', 'EULER_ANGLES', 'DCM', ...RATE_TYPES];

export const COVARIANCE_TYPES: readonly string[] = [
  'ANGLE',
  'ANGLE_GYROBIAS',
  'ANGLE_ANGVEL',
  'QUATERNION',
  'QUATERNION_GYROBIAS',
  'QUATERNION_ANGVEL',
];

function timeTag(): Keyword {
  return timeOrOffset('EPOCH', 'A time, or seconds from EPOCH_TZERO. One block uses one of the two forms.');
}

function unknownLayout(): RecordLayout {
  return { columns: [timeTag()], rest: 'number' };
}

/** Column by column, as the line gives them. */
function directionCosines(): Keyword[] {
  return [1, 2, 3].flatMap((column) =>
    [1, 2, 3].map((row) =>
      number(`DCM_${row}${column}`, `Row ${row}, column ${column} of the matrix from frame A to frame B.`),
    ),
  );
}

function gyroBias(): Keyword[] {
  return AXES.map((axis) =>
    number(`GYRO_BIAS_${axis}`, `The correction to the rate that the gyros measure about ${axis}.`, {
      unit: 'deg/s',
    }),
  );
}

function stateColumns(type: string): Keyword[] {
  switch (type) {
    case 'QUATERNION':
      return quaternion();
    case 'EULER_ANGLES':
      // The schema holds the line as plain text, so its narrower range does not apply.
      return eulerAngles().map((angle) => ({ ...angle, inXml: undefined }));
    case 'DCM':
      return directionCosines();
    case 'ANGVEL':
      return angularVelocity('REF_FRAME_B');
    case 'Q_DOT':
      return quaternionDerivative();
    case 'EULER_RATE':
      return eulerDerivatives();
    case 'GYRO_BIAS':
      return gyroBias();
    default:
      return [];
  }
}

/** The columns that ATT_TYPE and RATE_TYPE call for. */
export function layoutByTypes(scope: Scope): RecordLayout {
  const attitude = scope.value('ATT_TYPE');
  const rate = scope.value('RATE_TYPE') ?? 'NONE';
  if (attitude === undefined || !ATTITUDE_TYPES.includes(attitude)) return unknownLayout();
  if (rate !== 'NONE' && !RATE_TYPES.includes(rate)) return unknownLayout();
  return {
    columns: [timeTag(), ...stateColumns(attitude), ...stateColumns(rate)],
    reason: `ATT_TYPE = ${attitude}${rate === 'NONE' ? '' : ` with RATE_TYPE = ${rate}`}`,
  };
}

/** When NUMBER_STATES disagrees with the types, that is the one mistake, and the lines could follow either. */
export function attitudeLayout(scope: Scope): RecordLayout {
  const layout = layoutByTypes(scope);
  const stated = Number(scope.value('NUMBER_STATES'));
  return stated > 0 && stated !== layout.columns.length - 1 ? unknownLayout() : layout;
}

function variances(quantity: string): Keyword[] {
  if (quantity === 'QUATERNION') {
    return quaternion().map(({ name }) => number(`VAR_${name}`, `The variance of the error in ${name}.`));
  }
  const [name, what, unit] =
    quantity === 'ANGLE'
      ? ['ANGLE', 'pointing error', 'deg**2']
      : quantity === 'ANGVEL'
        ? ['ANGVEL', 'angular velocity', 'deg**2/s**2']
        : ['GYRO_BIAS', 'gyro bias', 'deg**2/s**2'];
  return AXES.map((axis) =>
    number(`VAR_${name}_${axis}`, `The variance of the ${what} about ${axis}.`, { unit }),
  );
}

export function covarianceLayout(scope: Scope): RecordLayout {
  const type = scope.value('COV_TYPE');
  if (type === undefined || !COVARIANCE_TYPES.includes(type)) return unknownLayout();
  return { columns: [timeTag(), ...type.split('_').flatMap(variances)], reason: `COV_TYPE = ${type}` };
}
