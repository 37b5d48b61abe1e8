/** The columns of an attitude ephemeris line (table 4-4), and the elements that hold them in XML. */
import { time } from '../build';
import type { Keyword, RecordLayout, Scope } from '../table';
import { EXAMPLE_EPOCH, type AdmVersion } from './common';
import {
  angularVelocity,
  axesOf,
  eulerAngles,
  eulerDerivatives,
  momentum,
  nutation,
  quaternion,
  quaternionDerivative,
  required,
  rotations,
  spin,
} from './quantities';

/** For each ATTITUDE_TYPE, its element inside `<attitudeState>`. */
const STATE_ELEMENTS: Record<AdmVersion, Readonly<Record<string, string>>> = {
  '1.0': {
    QUATERNION: 'quaternionState',
    'QUATERNION/DERIVATIVE': 'quaternionDerivative',
    'QUATERNION/RATE': 'quaternionEulerRate',
    EULER_ANGLE: 'eulerAngle',
    'EULER_ANGLE/RATE': 'eulerAngleRate',
    SPIN: 'spin',
    'SPIN/NUTATION': 'spinNutation',
  },
  '2.0': {
    QUATERNION: 'quaternionEphemeris',
    'QUATERNION/DERIVATIVE': 'quaternionDerivative',
    'QUATERNION/ANGVEL': 'quaternionAngVel',
    EULER_ANGLE: 'eulerAngle',
    'EULER_ANGLE/DERIVATIVE': 'eulerAngleDerivative',
    'EULER_ANGLE/ANGVEL': 'eulerAngleAngVel',
    SPIN: 'spin',
    'SPIN/NUTATION': 'spinNutation',
    'SPIN/NUTATION_MOM': 'spinNutationMom',
  },
};

export function attitudeTypes(version: AdmVersion): string[] {
  return Object.keys(STATE_ELEMENTS[version]);
}

export function aemLayout(version: AdmVersion, scope: Scope): RecordLayout {
  const epoch = time('EPOCH', 'The instant, on board and in TIME_SYSTEM, at which this attitude holds.', {
    example: EXAMPLE_EPOCH,
  });
  const type = scope.value('ATTITUDE_TYPE');
  if (type === undefined || !attitudeTypes(version).includes(type)) {
    return { columns: required([epoch]), rest: 'number' };
  }
  const values = version === '1.0' ? version1Columns(type, scope) : version2Columns(type);
  return {
    columns: required(inside(STATE_ELEMENTS[version][type], [epoch, ...values])),
    reason: `ATTITUDE_TYPE = ${type}`,
  };
}

function inside(element: string, columns: readonly Keyword[]): Keyword[] {
  return columns.map((column) => ({
    ...column,
    xml: { ...column.xml, path: [element, ...(column.xml?.path ?? [])] },
  }));
}

function version1Columns(type: string, scope: Scope): Keyword[] {
  const [attitude, extra] = type.split('/');
  const axes = axesOf(scope.value('EULER_ROT_SEQ'));
  if (attitude === 'SPIN') return [...spin('1.0'), ...(extra ? nutation('1.0') : [])];
  if (attitude === 'EULER_ANGLE') {
    const angles = inside('rotationAngles', rotations('ANGLE', axes));
    return extra ? [...angles, ...inside('rotationRates', rotations('RATE', axes))] : angles;
  }
  // The schema takes the components in any order, so XML can keep that of QUATERNION_TYPE.
  const scalarFirst = scope.value('QUATERNION_TYPE') === 'FIRST';
  const components = (element: string, [q1, q2, q3, qc]: Keyword[]): Keyword[] =>
    inside(element, scalarFirst ? [qc, q1, q2, q3] : [q1, q2, q3, qc]).map((column) => ({
      ...column,
      anyOrder: element,
    }));
  const columns = components('quaternion', quaternion());
  if (extra === 'DERIVATIVE') return [...columns, ...components('quaternionRate', quaternionDerivative())];
  // Table 4-4 has X, Y, Z, unless a sequence orders the rates (4.2.5.6.1).
  const rateAxes = scope.has('EULER_ROT_SEQ') ? axes : ['X', 'Y', 'Z'];
  return extra ? [...columns, ...inside('rotationRates', rotations('RATE', rateAxes))] : columns;
}

function version2Columns(type: string): Keyword[] {
  const [attitude, extra] = type.split('/');
  if (attitude === 'SPIN') {
    if (!extra) return spin('2.0');
    return [...spin('2.0'), ...(extra === 'NUTATION' ? nutation('2.0') : momentum())];
  }
  if (attitude === 'EULER_ANGLE') {
    if (!extra) return eulerAngles();
    return [...eulerAngles(), ...(extra === 'ANGVEL' ? angularVelocity() : eulerDerivatives())];
  }
  const columns = inside('quaternion', quaternion());
  if (extra === 'DERIVATIVE') return [...columns, ...inside('quaternionDot', quaternionDerivative())];
  return extra ? [...columns, ...inside('angVel', angularVelocity())] : columns;
}
