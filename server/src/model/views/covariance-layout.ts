/** Where each entry of a covariance stands among a block's keywords, or a record's columns (CCSDS 502.0-B-3, 6.2.7.12.3). */
import type { Block, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { RecordLayout, Scope } from '../../standards/table';

export interface CovarianceLayout {
  size: number;
  /** For each entry of the square matrix, row by row, the column that holds its covariance. */
  columns: number[];
  /** What the other triangle of a full matrix holds. */
  mirror: 'covariance' | 'correlation' | undefined;
  /** For each entry, its column in that other triangle. */
  mirrorColumns: number[];
}

export interface Triangle {
  size: number;
  fields: Field[];
  numbers: number[];
}

type Place = (row: number, column: number, size: number) => number;

const lower: Place = (row, column, size) => row * size + column;
const upper: Place = (row, column, size) => column * size + row;

/** Each is asked only about the lower triangle. */
const ORDERINGS: Readonly<Record<string, [Place, Place?, CovarianceLayout['mirror']?]>> = {
  LTM: [(row, column) => (row * (row + 1)) / 2 + column],
  UTM: [(row, column, size) => column * size - (column * (column + 1)) / 2 + row],
  FULL: [lower, upper, 'covariance'],
  LTMWCC: [lower, upper, 'correlation'],
  UTMWCC: [upper, lower, 'correlation'],
};

/** Of an OCM's covariance lines. Undefined where they are not a matrix that we know. */
export function covarianceLayout(layout: RecordLayout, scope: Scope): CovarianceLayout | undefined {
  const ordering = scope.value('COV_ORDERING') ?? 'LTM';
  if (layout.rest || scope.value('COV_TYPE')?.includes('EIGVEC') || !Object.hasOwn(ORDERINGS, ordering)) {
    return undefined;
  }
  const [place, mirrorPlace, mirror] = ORDERINGS[ordering];
  const count = layout.columns.length - 1;
  const size = mirror ? Math.sqrt(count) : (Math.sqrt(8 * count + 1) - 1) / 2;
  if (!Number.isInteger(size)) return undefined;
  const columnsBy = (placeOf: Place): number[] =>
    Array.from({ length: size * size }, (_, at) => {
      const [i, j] = [Math.floor(at / size), at % size];
      return 1 + placeOf(Math.max(i, j), Math.min(i, j), size);
    });
  return {
    size,
    columns: columnsBy(place),
    mirror,
    mirrorColumns: mirrorPlace ? columnsBy(mirrorPlace) : [],
  };
}

/** The lower triangle, row by row, for as many rows as are whole and readable. */
export function triangleOf(block: Block): Triangle {
  const fields: Field[] = [];
  const numbers: number[] = [];
  for (const node of block.group.children) {
    if (node.kind !== 'keyword' || node.type !== 'number') continue;
    const next = block.fields[fields.length];
    const field = next?.keyword === node ? next : block.field(node.name);
    const value = numberOf(field);
    if (!field || value === undefined) break;
    fields.push(field);
    numbers.push(value);
  }
  return { size: Math.floor((Math.sqrt(8 * fields.length + 1) - 1) / 2), fields, numbers };
}
