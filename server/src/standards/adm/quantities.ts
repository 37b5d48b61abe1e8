/** The attitude quantities, which are keywords in an APM and columns in an AEM or ACM. The examples describe one attitude. */
import { number, text, type KeywordOptions } from '../build';
import type { Keyword } from '../table';
import type { AdmVersion } from './common';

const ORDINALS = ['first', 'second', 'third'];
const AXES = ['X', 'Y', 'Z'];
const EULER_SEQUENCES = ['XYX', 'XYZ', 'XZX', 'XZY', 'YXY', 'YXZ', 'YZX', 'YZY', 'ZXY', 'ZXZ', 'ZYX', 'ZYZ'];
const EXAMPLE_ANGLES = ['30.0', '20.0', '10.0'];
const EXAMPLE_ANGLE_RATES = ['0.00987266', '-0.06256143', '0.01337665'];

export function withOptions(keywords: readonly Keyword[], options: KeywordOptions): Keyword[] {
  return keywords.map((keyword) => ({ ...keyword, ...options }));
}

export function required(keywords: readonly Keyword[]): Keyword[] {
  return withOptions(keywords, { required: true });
}

function angle(name: string, description: string, version: AdmVersion, example: string): Keyword {
  return number(name, description, {
    unit: 'deg',
    range: { min: -360, max: 360 },
    example,
    // The schemas are narrower than 5.6.1 of version 1.0 and 6.8.1 of version 2.0.
    inXml: { range: { min: version === '1.0' ? -180 : -360, below: 360 } },
  });
}

function rate(name: string, description: string, example: string): Keyword {
  return number(name, description, { unit: 'deg/s', example });
}

/** Scalar last. */
export function quaternion(): Keyword[] {
  const range = { min: -1, max: 1 };
  const vector = ['0.03813458', '0.18930786', '0.23929834'].map((example, at) =>
    number(
      `Q${at + 1}`,
      `The ${AXES[at]} component of the rotation's unit axis, times the sine of half the rotation angle.`,
      { range, example },
    ),
  );
  const scalar = number(
    'QC',
    "The quaternion's scalar part: the cosine of half the rotation angle. Negating all four components gives the same attitude.",
    { range, example: '0.95154852' },
  );
  return [...vector, scalar];
}

export function quaternionDerivative(): Keyword[] {
  const examples = ['0.00024138', '-0.00048400', '0.00012959', '0.00005403'];
  return ['Q1', 'Q2', 'Q3', 'QC'].map((name, at) =>
    number(
      `${name}_DOT`,
      `The rate of change of ${name}. The four rates together give the angular velocity.`,
      {
        unit: '1/s',
        example: examples[at],
      },
    ),
  );
}

export function eulerSequence(version: AdmVersion, options: KeywordOptions): Keyword {
  if (version === '2.0') {
    return text(
      'EULER_ROT_SEQ',
      'The axes of the three rotations that take frame A to frame B, leftmost first. Each turns about an axis as the earlier ones left it.',
      { values: EULER_SEQUENCES, capitalsOnly: true, example: 'ZYX', ...options },
    );
  }
  return text(
    'EULER_ROT_SEQ',
    'The axes of the three rotations, leftmost first, with 1 for X, 2 for Y and 3 for Z. Sequences that repeat an axis, such as 313, are discouraged.',
    {
      values: EULER_SEQUENCES.map((axes) => Array.from(axes, (axis) => AXES.indexOf(axis) + 1).join('')),
      example: '321',
      ...options,
    },
  );
}

/** The axes of a version 1.0 sequence: Z, X, Y for 312. Undefined unless it is one of the twelve. */
export function axesOf(sequence: string | undefined): string[] | undefined {
  if (!sequence || !/^[123]{3}$/.test(sequence)) return undefined;
  const axes = Array.from(sequence, (digit) => AXES[Number(digit) - 1]);
  return EULER_SEQUENCES.includes(axes.join('')) ? axes : undefined;
}

export function eulerAngles(): Keyword[] {
  return ORDINALS.map((nth, at) =>
    angle(
      `ANGLE_${at + 1}`,
      `The rotation about the ${nth} axis in EULER_ROT_SEQ.`,
      '2.0',
      EXAMPLE_ANGLES[at],
    ),
  );
}

export function eulerDerivatives(): Keyword[] {
  return EXAMPLE_ANGLE_RATES.map((example, at) =>
    rate(
      `ANGLE_${at + 1}_DOT`,
      `The rate of change of ANGLE_${at + 1}. It is not a component of the angular velocity.`,
      example,
    ),
  );
}

/**
 * Version 1.0 names an angle or rate by its axis in KVN, and by its place in XML: `<rotation1 angle="Z_ANGLE">`.
 * Without `axes`, each place takes any of the three names, and is labelled as in the example sequence.
 */
export function rotations(quantity: 'ANGLE' | 'RATE', axes?: readonly string[]): Keyword[] {
  return ORDINALS.map((nth, at) => {
    const name = `${(axes ?? ['Z', 'Y', 'X'])[at]}_${quantity}`;
    const row =
      quantity === 'ANGLE'
        ? angle(name, `The ${nth} Euler rotation, about the axis in its name.`, '1.0', EXAMPLE_ANGLES[at])
        : rate(
            name,
            'The rate of turn about the axis in its name, in the frame that RATE_FRAME selects.',
            ['0.02', '-0.06', '0.01'][at],
          );
    return {
      ...row,
      ...(!axes && { names: AXES.map((axis) => `${axis}_${quantity}`) }),
      xml: { element: `rotation${at + 1}`, nameAttribute: quantity.toLowerCase() },
    };
  });
}

export function angularVelocity(expressedIn = 'ANGVEL_FRAME'): Keyword[] {
  return ['0.01', '-0.06', '0.02'].map((example, at) =>
    rate(
      `ANGVEL_${AXES[at]}`,
      `The angular velocity of frame B relative to frame A, along the ${AXES[at]} axis of ${expressedIn}.`,
      example,
    ),
  );
}

export function spin(version: AdmVersion): Keyword[] {
  const axis = version === '2.0' ? "spin axis, which is frame B's Z axis, in frame A" : 'spin axis';
  return [
    angle('SPIN_ALPHA', `The right ascension of the ${axis}.`, version, '2.72683'),
    angle('SPIN_DELTA', `The declination of the ${axis}.`, version, '67.73126'),
    angle(
      'SPIN_ANGLE',
      'How far the body has turned about its spin axis at the epoch.',
      version,
      '-64.49445',
    ),
    rate('SPIN_ANGLE_VEL', 'The spin rate. One revolution a minute is 6 deg/s.', '0.02'),
  ];
}

export function nutation(version: AdmVersion): Keyword[] {
  return [
    angle(
      'NUTATION',
      'The half-angle of the cone that the spin axis traces about the angular momentum.',
      version,
      '0.5',
    ),
    number('NUTATION_PER', 'The time that the spin axis takes to go once round the nutation cone.', {
      unit: 's',
      range: { min: 0 },
      example: '14400.0',
    }),
    angle('NUTATION_PHASE', 'Where on the nutation cone the spin axis stands at the epoch.', version, '45.0'),
  ];
}

export function momentum(): Keyword[] {
  return [
    angle(
      'MOMENTUM_ALPHA',
      'The right ascension, in frame A, of the angular momentum that the spin axis circles.',
      '2.0',
      '3.0',
    ),
    angle(
      'MOMENTUM_DELTA',
      'The declination, in frame A, of the angular momentum that the spin axis circles.',
      '2.0',
      '68.2',
    ),
    rate(
      'NUTATION_VEL',
      'How fast the spin axis circles the angular momentum: 360 divided by the nutation period.',
      '0.025',
    ),
  ];
}

/** Version 1.0 numbers the axes (I12), and version 2.0 letters them (IXY). */
export function inertia(version: AdmVersion): Keyword[] {
  const examples = { 11: '410.0', 22: '365.0', 33: '290.0', 12: '-4.2', 13: '2.6', 23: '-1.8' };
  const axisName = (digit: string): string => (version === '1.0' ? digit : AXES[Number(digit) - 1]);
  return ([11, 22, 33, 12, 13, 23] as const).map((place) => {
    const [row, column] = Array.from(String(place), axisName);
    const sign =
      version === '1.0'
        ? 'It includes the minus sign, so it enters the tensor as it is.'
        : 'The tensor holds its negative (annex F6).';
    const description =
      row === column
        ? `The moment of inertia about axis ${row} of INERTIA_REF_FRAME.`
        : `The product of inertia of axes ${row} and ${column}. ${sign}`;
    return number(`I${row}${column}`, description, {
      unit: 'kg*m**2',
      example: examples[place],
      ...(version === '2.0' && { formerNames: [`I${place}`] }),
    });
  });
}
