import { group, number, text } from '../build';
import type { Group, Keyword } from '../table';

const COMPONENTS = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];

/** By how many of an entry's two components are velocities. */
const UNITS = ['km**2', 'km**2/s', 'km**2/s**2'];

/** Positive definite, with no two entries alike. */
const EXAMPLE = [
  ['1.440e-04'],
  ['-1.620e-05', '2.025e-03'],
  ['8.640e-06', '-4.050e-05', '3.240e-04'],
  ['-2.952e-08', '1.292e-07', '-5.904e-08', '1.681e-09'],
  ['1.404e-08', '-5.850e-08', '2.574e-08', '-6.396e-11', '1.690e-10'],
  ['-3.432e-08', '1.386e-07', '-5.940e-08', '1.443e-10', '-4.862e-11', '4.840e-10'],
];

function componentInWords(index: number): string {
  return `${COMPONENTS[index % 3]} ${index < 3 ? 'position' : 'velocity'}`;
}

function describeEntry(row: number, column: number): string {
  const place = `Row ${row + 1}, column ${column + 1} of the covariance`;
  return row === column
    ? `${place}: the variance of the ${componentInWords(row)}. Its square root is the 1-sigma uncertainty.`
    : `${place}: the correlation of the ${componentInWords(row)} with the ${componentInWords(column)}, times both their sigmas.`;
}

/** CX_X to CZ_DOT_Z_DOT, all mandatory. With `bareRows`, KVN gives them as six lines without keywords. */
export function covarianceEntries({ bareRows = false } = {}): Keyword[] {
  return COMPONENTS.flatMap((rowName, row) =>
    COMPONENTS.slice(0, row + 1).map((columnName, column) =>
      number(`C${rowName}_${columnName}`, describeEntry(row, column), {
        required: true,
        unit: UNITS[Number(row >= 3) + Number(column >= 3)],
        example: EXAMPLE[row][column],
        ...(bareRows && { row: row + 1 }),
      }),
    ),
  );
}

export function covarianceFrame(): Keyword {
  return text(
    'COV_REF_FRAME',
    'The axes of the covariance; those of REF_FRAME when left out. In an orbit-relative frame such as RTN, X, Y and Z stand for its three axes in order.',
    { registries: ['orbitRelativeFrame', 'celestialFrame'], example: 'RTN' },
  );
}

/** The optional `<covarianceMatrix>` with a keyword for each entry. */
export function covarianceMatrix(): Group {
  return group(
    {
      id: 'covarianceMatrix',
      element: 'covarianceMatrix',
      title: 'covariance matrix',
      description:
        'The uncertainty of position and velocity at EPOCH: the lower triangle of a 6x6 matrix, row by row. Give all 21 entries or none.',
      comments: 'start',
      min: 0,
    },
    [covarianceFrame(), ...covarianceEntries()],
  );
}
