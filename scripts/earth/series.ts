/** Writes the series for precession and nutation, from the tables of the IERS Conventions. */
import { readFileSync } from 'node:fs';
import { ARCSECOND, type SeriesText } from '../../server/src/astro/earth/series';
import { writeSource } from './source';

const USAGE =
  'Usage: tsx scripts/earth/series.ts ARGUMENTS_2010 TABLE_5.2A TABLE_5.2B TABLE_5.2D ARGUMENTS_1996 TABLE_5.1_OF_1996';

/** In microarcseconds. A term is kept if it reaches this within half a century of J2000.0. */
const SMALLEST_TERM = 5;
const CENTURIES = 0.5;

function numericRow(line: string, length: number): number[] | undefined {
  const row = line.trim().split(/\s+/).map(Number);
  return row.length === length && row.every(Number.isFinite) ? row : undefined;
}

function termsText(terms: number[][]): string {
  if (terms.length === 0) throw new Error(`A table has no terms. ${USAGE}`);
  const lastNeeded = (term: number[]): number => Math.max(2, ...term.map((value, at) => (value ? at : 0)));
  return terms.map((term) => term.slice(0, lastNeeded(term) + 1).join(' ')).join(';');
}

/** The coefficients of a polynomial in t, from text such as "1.5° − 2.5″t + 3.5″t²". Marked angles become radians. */
function coefficientsOf(formula: string): number[] {
  const coefficients: number[] = [];
  const plain = formula.replace(/[\s×^]/g, '').replaceAll('−', '-');
  for (const term of plain.split(/(?=[+-])/)) {
    const exponent = term.normalize('NFKC').split('t').at(1);
    const unit = /[°◦]/.test(term) ? 3600 * ARCSECOND : term.includes('″') ? ARCSECOND : 1;
    coefficients[exponent === undefined ? 0 : Number(exponent || 1)] = parseFloat(term) * unit;
  }
  return Array.from(coefficients, (value: number | undefined) => value ?? 0);
}

function fundamentalArguments(lines: string[]): number[][] {
  return lines.filter((line) => /^ ?F\d+ ≡/.test(line)).map((line) => coefficientsOf(line.split('=')[1]));
}

/** Tables 5.2a, b and d: a number, two coefficients and 14 multiples a row, in sections by the power of t. */
function poleSeries(lines: string[]): SeriesText {
  const terms: number[][] = [];
  let power = 0;
  for (const line of lines) {
    power = Number(/^ *j = (\d)/.exec(line)?.[1] ?? power);
    const row = numericRow(line, 17);
    if (row && Math.hypot(row[1], row[2]) * CENTURIES ** power >= SMALLEST_TERM)
      terms.push([power, Math.round(row[1]), Math.round(row[2]), ...row.slice(3)]);
  }
  const formula = lines[lines.findIndex((line) => line.startsWith('Polynomial part')) + 2];
  return { unit: 1e-6 * ARCSECOND, terms: termsText(terms), polynomial: coefficientsOf(formula) };
}

/** Table 5.1 of 1996: five multiples, a period, and a coefficient and its rate for each of the two angles. */
function nutationSeries(lines: string[], angle: 'longitude' | 'obliquity'): SeriesText {
  const terms = lines.flatMap((line) => {
    const row = numericRow(line, 10);
    if (!row) return [];
    return (angle === 'longitude' ? row.slice(6, 8) : row.slice(8)).flatMap((size, power) =>
      size === 0 ? [] : [[power, ...(angle === 'longitude' ? [size, 0] : [0, size]), ...row.slice(0, 5)]],
    );
  });
  return { unit: 1e-4 * ARCSECOND, terms: termsText(terms), polynomial: [] };
}

const files = process.argv.slice(2).map((path) => readFileSync(path, 'utf8').split(/\r?\n/));
if (files.length !== 6) {
  console.error(USAGE);
  process.exit(2);
}
const [arguments2010, x, y, locator, arguments1996, nutation] = files;
void writeSource(
  'series-tables.ts',
  'Written by scripts/earth/series.ts from the IERS Conventions of 2010 and 1996.',
  {
    ARGUMENTS_2010: fundamentalArguments(arguments2010),
    POLE_X: poleSeries(x),
    POLE_Y: poleSeries(y),
    ORIGIN_LOCATOR: poleSeries(locator),
    ARGUMENTS_1996: fundamentalArguments(arguments1996),
    NUTATION_IN_LONGITUDE: nutationSeries(nutation, 'longitude'),
    NUTATION_IN_OBLIQUITY: nutationSeries(nutation, 'obliquity'),
  },
);
