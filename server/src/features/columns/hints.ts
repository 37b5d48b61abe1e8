/** Labels for the values of data lines. Every line of a block gets the same, so that columns stay aligned. */
import type { OpenDocument } from '../../document/open-document';
import type { Block, DataRecord, Span } from '../../reading/events';
import { angleName } from '../cards/values';
import type { ColumnGroup } from './groups';
import { visit } from './visible';

/** Values that have only a number for a name are counted off in steps of this. */
const STEP = 5;

export interface Hint {
  offset: number;
  label: string;
  /** It names the values after it, not the one before. */
  leads?: boolean;
}

function observationLabel({ layout }: DataRecord, block: Block): string {
  const { name, unit } = layout.columns[1];
  return [unit, angleName(name, block)].filter(Boolean).join(' ');
}

/** A label stands one blank after the value before, so that it keeps its place whatever padding follows. */
function lineHints(
  record: DataRecord,
  groups: readonly ColumnGroup[],
  block: Block,
  { text }: OpenDocument,
): Hint[] {
  const { records, layout, count } = record;
  if (records.form === 'observation')
    return [{ offset: record.span(1).end, label: observationLabel(record, block) }];
  const before = (column: number, label: string): Hint => {
    const { end } = record.span(column - 1);
    return { offset: text.slice(end, end + 1) === ' ' ? end + 1 : end, label, leads: true };
  };
  if (records.form !== 'mnemonic' && !layout.rest)
    return groups.filter(({ first }) => first < count).map(({ first, label }) => before(first, label));
  const steps = count - 1 > STEP ? Math.floor((count - 1) / STEP) : 0;
  return Array.from({ length: steps }, (_, at) => before((at + 1) * STEP, `#${(at + 1) * STEP}`));
}

/** An element names its value, so only the unit is wanting. */
function elementHints(record: DataRecord, block: Block, document: OpenDocument): Hint[] {
  const { layout, records, count, start } = record;
  return layout.columns.slice(1, count).flatMap(({ unit }, at) => {
    const value = record.span(at + 1);
    const lead = document.text.slice(Math.max(start, value.start - 80), value.start);
    if (!unit || /\bunits\s*=[^<]*$/.test(lead)) return [];
    return [
      { offset: value.end, label: records.form === 'observation' ? observationLabel(record, block) : unit },
    ];
  });
}

export function hintsIn(document: OpenDocument, range: Span): Hint[] {
  const hints: Hint[] = [];
  visit(document, range, {
    record(record, groups, block): void {
      const hasElements = document.encoding === 'xml' && record.records.form !== 'line';
      hints.push(
        ...(hasElements ? elementHints(record, block, document) : lineHints(record, groups, block, document)),
      );
    },
    entry({ name, end }): void {
      // A row ends on the diagonal, whose keyword names it twice: CY_DOT_Y_DOT.
      const element = /^C(\w+)_\1$/.exec(name)?.[1];
      if (element) hints.push({ offset: end, label: `${element} row` });
    },
  });
  return hints.filter(({ offset, label }) => label !== '' && offset >= range.start && offset <= range.end);
}
