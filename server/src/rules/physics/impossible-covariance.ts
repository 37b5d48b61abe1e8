import {
  covarianceFault,
  isPositiveDefinite,
  type CovarianceFault,
  type Entry,
} from '../../astro/covariance';
import { covarianceLayout, triangleOf, type CovarianceLayout } from '../../model/views/covariance-layout';
import { columnPlace, roundingOf } from '../../model/views/printed';
import type { Block, DataBatch, DataRecord, Span } from '../../reading/events';
import { figure } from '../../values/figures';
import {
  recordCheck,
  type BatchContext,
  type RecordContext,
  type Reporter,
  type Rule,
  type RuleContext,
} from '../rule';

/** One entry of a matrix, as the file has it. */
interface Printed {
  name: string;
  text: string;
  span: Span;
}

/** `matrix` is undefined where the lines hold only variances. */
interface Run {
  matrix: CovarianceLayout | undefined;
}

/** A CDM's matrix has the most rows. */
const MAX_BLOCK_SIZE = 9;

/** Of a correlation, for producers that print more digits than they compute. */
const MIRROR_NOISE = 1e-6;

function reportNegative({ name, text, span }: Printed, context: Reporter): void {
  context.report(span, `${name} is ${text}, but a variance cannot be negative.`);
}

function report(fault: CovarianceFault, entryAt: (entry: Entry) => Printed, context: Reporter): void {
  const blamed = entryAt(fault.blame ?? { row: 0, column: 0 });
  if (fault.kind === 'negativeVariance') return reportNegative(blamed, context);
  if (fault.kind === 'correlation') {
    const { row, column } = fault.pair;
    const [first, second] = [column, row].map((index) => entryAt({ row: index, column: index }).name);
    const size = Math.abs(fault.correlation);
    const correlation =
      size < Infinity ? `of ${figure(fault.correlation, size < 1.001 ? 11 : 4)}` : 'without limit';
    const subject =
      fault.blame.row === fault.blame.column
        ? `${blamed.name} is ${blamed.text}, so small that ${entryAt(fault.pair).name} means`
        : `${blamed.name} is ${blamed.text}, which with ${first} and ${second} means`;
    return context.report(
      blamed.span,
      `${subject} a correlation ${correlation}; it must lie between -1 and 1.`,
    );
  }
  const hint = fault.blame ? `; ${blamed.name} is the likeliest cause` : '';
  context.report(
    blamed.span,
    `This covariance is not positive semi-definite: its correlation matrix has an eigenvalue of ${figure(fault.eigenvalue, 2)}, where rounding explains no less than ${figure(fault.allowed, 2)}${hint}.`,
  );
}

const scratchMatrix = new Float64Array(MAX_BLOCK_SIZE ** 2);

function isSoundTriangle(numbers: readonly number[], size: number): boolean {
  for (let row = 0, at = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) scratchMatrix[row * size + column] = numbers[at++];
  }
  return isPositiveDefinite(scratchMatrix, size);
}

function checkBlock(block: Block, context: RuleContext): void {
  const { size, fields, numbers } = context.view(triangleOf, block);
  if (isSoundTriangle(numbers, size)) return;
  const indexOf = (i: number, j: number): number => (i < j ? indexOf(j, i) : (i * (i + 1)) / 2 + j);
  const isIgnored = (row: number): boolean =>
    context.table.type === 'CDM' && numbers[indexOf(row, row)] === 0;
  const square = (valueAt: (index: number) => number): number[] => {
    const matrix: number[] = [];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) matrix.push(isIgnored(i) || isIgnored(j) ? 0 : valueAt(indexOf(i, j)));
    }
    return matrix;
  };
  const values = square((index) => numbers[index]);
  const fault = covarianceFault({
    size,
    values,
    errors: square((index) => roundingOf(fields[index].text)),
  });
  if (!fault) return;
  const entryAt = ({ row, column }: Entry): Printed => {
    const { name, text, valueSpan } = fields[indexOf(row, column)];
    return { name, text, span: valueSpan };
  };
  report(fault, entryAt, context);
}

function columnEntry(record: DataRecord, column: number, name: string): Printed {
  return { name, text: record.text(column), span: record.span(column) };
}

/** Entries are named by their place in the matrix as the line gives it, upper triangle or lower. */
function matrixEntry(
  record: DataRecord,
  { size, columns }: CovarianceLayout,
  { row, column }: Entry,
): Printed {
  const isUpper = size > 2 && columns[2 * size] === 3;
  const place = isUpper ? `${column + 1},${row + 1}` : `${row + 1},${column + 1}`;
  return columnEntry(record, columns[row * size + column], `C[${place}]`);
}

function checkMirror(layout: CovarianceLayout, context: RecordContext): void {
  const { record } = context;
  const { size, columns, mirror, mirrorColumns } = layout;
  const { values } = record;
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const own = columns[row * size + column];
      const other = mirrorColumns[row * size + column];
      const i = columns[row * (size + 1)];
      const j = columns[column * (size + 1)];
      const sigmas = Math.sqrt(values[i] * values[j]);
      const unit = mirror === 'correlation' ? sigmas : 1;
      const gap = Math.abs(values[other] * unit - values[own]) - MIRROR_NOISE * sigmas;
      if (!(gap > 0 && unit > 0)) continue;
      const scaling =
        mirror === 'correlation'
          ? columnPlace(record, i) / values[i] + columnPlace(record, j) / values[j]
          : 0;
      if (
        gap <=
        columnPlace(record, own) + columnPlace(record, other) * unit + scaling * Math.abs(values[own])
      )
        continue;
      const { name } = matrixEntry(record, layout, { row, column });
      const expected = mirror === 'correlation' ? figure(values[own] / unit, 6) : record.text(own);
      return context.report(
        record.span(other),
        `This ${mirror} is ${record.text(other)}, but ${name}, across the diagonal, makes it ${expected}.`,
      );
    }
  }
}

/** Whether it has reported. */
function reportMatrix(layout: CovarianceLayout, context: RecordContext): boolean {
  const { record } = context;
  const { size, columns } = layout;
  const values = columns.map((column) => record.values[column]);
  const errors = columns.map((column) => roundingOf(record.text(column)));
  const fault = covarianceFault({ size, values, errors });
  if (fault) report(fault, (entry) => matrixEntry(record, layout, entry), context);
  return fault !== undefined;
}

function checkMatrices(batch: DataBatch, layout: CovarianceLayout, context: BatchContext): void {
  const { count, values, firstCells } = batch;
  const { size, columns } = layout;
  const matrix = new Float64Array(columns.length);
  for (let at = 0; at < count; at++) {
    for (let entry = 0; entry < columns.length; entry++)
      matrix[entry] = values[firstCells[at] + columns[entry]];
    const isReported = !isPositiveDefinite(matrix, size) && reportMatrix(layout, context.on(at));
    if (!isReported && layout.mirror) checkMirror(layout, context.on(at));
  }
}

function checkVariances({ count, values, firstCells }: DataBatch, context: BatchContext): void {
  for (let at = 0; at < count; at++) {
    let cell = firstCells[at] + 1;
    while (cell < firstCells[at + 1] && !(values[cell] < 0)) cell++;
    if (cell >= firstCells[at + 1]) continue;
    const [on, column] = [context.on(at), cell - firstCells[at]];
    reportNegative(columnEntry(on.record, column, `C[${column},${column}]`), on);
  }
}

export const impossibleCovariance: Rule = {
  id: 'impossible-covariance',
  severity: 'warning',
  types: ['OPM', 'OMM', 'OEM', 'OCM', 'CDM', 'RDM', 'ACM'],
  docs: {
    summary:
      'A covariance has a negative variance or a correlation beyond one, or is not positive semi-definite.',
    detail:
      'No distribution has such a covariance, and filters and collision probabilities fail on it. A matrix passes if rounding each entry by half a unit of its last digit, and each correlation by a further 1e-10, could explain the fault. The finding is on the entry to blame where there is one. In an OCM, the two triangles of a FULL, LTMWCC or UTMWCC matrix must agree too.',
    example: { file: 'orbit.opm', good: 'CY_X = -1.620e-05 [km**2]', bad: 'CY_X = -1.620e-03 [km**2]' },
  },
  blocks: { covarianceMatrix: checkBlock, xyzCovariance: checkBlock },
  records: recordCheck<Run>({
    start(block, [layout], _records, { table }) {
      if (block.group.id !== 'cov' || !layout || layout.rest) return undefined;
      if (table.type === 'ACM') return { matrix: undefined };
      const matrix = covarianceLayout(layout, block);
      return matrix && { matrix };
    },
    check(batch, { matrix }, context) {
      if (!batch.complete) return;
      if (matrix) checkMatrices(batch, matrix, context);
      else checkVariances(batch, context);
    },
  }),
};
