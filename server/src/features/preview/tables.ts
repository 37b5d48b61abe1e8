import type { Block, Field } from '../../reading/events';
import { figure } from '../../values/figures';
import { capitalised, shortened } from '../../values/text';
import type { Section } from '../summary';
import { onOneLine } from '../summary/words';
import type { Cell, Table } from './model';
import { covarianceFrame, matrixSigmas } from './sigmas';

/** The line of an offset; undefined for what has lost its place in a long message. */
export type Locate = (offset: number | undefined) => number | undefined;

const MAX_TEXT_LENGTH = 400;

export function shown(text: string): string {
  return onOneLine(shortened(text, MAX_TEXT_LENGTH));
}

export function fieldCell(field: Field | undefined, locate: Locate): Cell {
  if (!field?.text) return { text: '' };
  const unit = field.unit ?? field.keyword?.unit;
  return { text: shown(unit ? `${field.text} ${unit}` : field.text), line: locate(field.start) };
}

export function sectionTable({ title, rows }: Section, line: number | undefined): Table {
  return {
    title: { text: title, line },
    rows: rows.map(([label, text]) => ({ label: shown(label), cells: [{ text: shown(text) }] })),
  };
}

function fieldsIn({ fields, children }: Block): Field[] {
  return [...fields, ...children.flatMap(fieldsIn)];
}

/** A block's keywords, as written. */
export function blockTable(block: Block, locate: Locate): Table {
  return {
    title: { text: capitalised(block.group.title), line: locate(block.start) },
    rows: fieldsIn(block).map((field) => ({ label: shown(field.name), cells: [fieldCell(field, locate)] })),
  };
}

/** Of a covariance that holds at one time, so that there is nothing to plot. */
export function sigmaTable(matrix: Block, locate: Locate): Table {
  const frame = covarianceFrame(matrix);
  return {
    title: { text: shown(frame ? `One sigma, in ${frame}` : 'One sigma'), line: locate(matrix.start) },
    rows: matrixSigmas(matrix).map(({ name, value, unit, offset }) => ({
      label: name,
      cells: [
        { text: Number.isNaN(value) ? 'not a variance' : `${figure(value)} ${unit}`, line: locate(offset) },
      ],
    })),
  };
}
