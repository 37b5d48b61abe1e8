/** The covariance of table 3-4: the lower triangle of a matrix of six to nine rows. */
import { interned } from '../../values/memo';
import { group, number } from '../build';
import type { Constraint, Group, Keyword } from '../table';

/** The axes of a matrix: each object's own, or from version 2.0 those of ALT_COV_REF_FRAME. */
export type CovarianceAxes = 'RTN' | 'XYZ';

/** What each row stands for, and its dimension: a power of metres, over powers of kilograms and seconds. */
const ROWS = [
  { name: 'R', words: 'radial position', m: 1, kg: 0, s: 0 },
  { name: 'T', words: 'transverse position', m: 1, kg: 0, s: 0 },
  { name: 'N', words: 'normal position', m: 1, kg: 0, s: 0 },
  { name: 'RDOT', words: 'radial velocity', m: 1, kg: 0, s: 1 },
  { name: 'TDOT', words: 'transverse velocity', m: 1, kg: 0, s: 1 },
  { name: 'NDOT', words: 'normal velocity', m: 1, kg: 0, s: 1 },
  { name: 'DRG', words: 'drag term CD_AREA_OVER_MASS', m: 2, kg: 1, s: 0 },
  { name: 'SRP', words: 'radiation term CR_AREA_OVER_MASS', m: 2, kg: 1, s: 0 },
  { name: 'THR', words: 'thrust term THRUST_ACCELERATION', m: 1, kg: 0, s: 2 },
];

const XYZ_ROWS = ROWS.map((row, at) => {
  if (at >= 6) return row;
  const axis = 'XYZ'[at % 3];
  return at < 3
    ? { ...row, name: axis, words: `position along ${axis}` }
    : { ...row, name: `${axis}DOT`, words: `velocity along ${axis}` };
});

const ROWS_ON = { RTN: ROWS, XYZ: XYZ_ROWS };

/** Positive definite, with no two entries alike. */
const EXAMPLE = [
  '7.56900E+01',
  '-3.26566E+02 1.46410E+04',
  '3.82429E+00 -4.53939E+01 3.96900E+01',
  '3.20903E-01 -1.51375E+01 6.22196E-02 1.61290E-02',
  '-7.86821E-02 4.37006E-01 -5.96320E-03 -4.25493E-04 8.83600E-05',
  '3.09843E-03 1.12121E-02 9.49590E-03 -1.47671E-05 -2.59015E-06 5.04100E-05',
  '-4.04394E-03 1.65701E-01 -2.62701E-04 -1.67474E-04 5.91159E-06 -2.13700E-07 4.41000E-06',
  '1.67636E-03 -2.38562E-02 6.25162E-04 2.59783E-05 -2.12232E-06 7.57143E-07 -6.20164E-07 2.56000E-06',
  '1.40313E-09 -4.54769E-08 5.36770E-10 4.48984E-11 -1.62383E-12 4.16427E-13 8.39107E-14 2.13648E-13 4.00000E-18',
];

const MANDATORY_ROWS = 6;

/** The rows that may be left out, counted from 1. */
export const OPTIONAL_ROWS = [7, 8, 9];

/** The keywords of a row, counted from 1. */
export function rowKeywords(row: number, axes: CovarianceAxes = 'RTN'): string[] {
  const rows = ROWS_ON[axes];
  return rows.slice(0, row).map((column) => interned(`C${rows[row - 1].name}_${column.name}`));
}

function power(unit: string, exponent: number): string[] {
  if (exponent === 0) return [];
  return [exponent === 1 ? unit : `${unit}**${exponent}`];
}

function entryUnit(row: number, column: number, draft: boolean): string {
  const [a, b] = [ROWS[row - 1], ROWS[column - 1]];
  const above = `m**${a.m + b.m}`;
  const below = [...power('kg', a.kg + b.kg), ...power('s', a.s + b.s)];
  if (below.length === 0) return above;
  // The draft writes m**3/kg*s for what the book writes m**3/(kg*s).
  return below.length === 1 || draft ? `${above}/${below.join('*')}` : `${above}/(${below.join('*')})`;
}

function describeEntry(row: number, column: number, axes: CovarianceAxes): string {
  const rows = ROWS_ON[axes];
  const place = `Row ${row}, column ${column} of the covariance`;
  return row === column
    ? `${place}: the variance of the ${rows[row - 1].words}. Its square root is the 1-sigma uncertainty; zero means that the row and column are to be ignored.`
    : `${place}: the correlation of the ${rows[row - 1].words} with the ${rows[column - 1].words}, times both their sigmas.`;
}

function rowEntries(row: number, draft: boolean, axes: CovarianceAxes): Keyword[] {
  const examples = EXAMPLE[row - 1].split(' ');
  return rowKeywords(row, axes).map((name, at) =>
    number(name, describeEntry(row, at + 1, axes), {
      required: row <= MANDATORY_ROWS,
      unit: entryUnit(row, at + 1, draft),
      example: examples[at],
    }),
  );
}

export function covariance(draft: boolean, axes: CovarianceAxes = 'RTN'): Group {
  const wholeRows = OPTIONAL_ROWS.map((row): Constraint => ({
    kind: 'allOrNone',
    keywords: rowKeywords(row, axes),
    clause: draft ? '5.1.8' : '5.2.8',
  }));
  return group(
    {
      id: 'covarianceMatrix',
      element: 'covarianceMatrix',
      title: 'covariance matrix',
      description:
        "The uncertainty at TCA in this object's own RTN frame, in metres. Six rows are mandatory; whole rows for drag, radiation pressure and thrust may follow.",
      comments: 'start',
      constraints: wholeRows,
    },
    ROWS.flatMap((_, at) => rowEntries(at + 1, draft, axes)),
  );
}
