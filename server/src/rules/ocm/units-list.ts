import { covarianceSet, trajectorySet } from '../../model/views/element-set';
import type { Block, Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { meansNoUnit, relateUnits } from '../../values/units';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { compositionFault, readComposition } from './composition';
import { entriesOf, type Entry } from './entries';

function agrees(written: string, unit: string | undefined): boolean {
  if (unit === undefined) return meansNoUnit(written);
  return written === unit || relateUnits(written, unit).kind === 'same';
}

export const UNITS_LISTS = ['TRAJ_UNITS', 'COV_UNITS', 'MAN_UNITS'];

function listOf(columns: readonly Keyword[]): string {
  return `[${columns.map(({ unit }) => unit ?? 'n/a').join(', ')}]`;
}

function elementColumns(prefix: string, type: string): readonly Keyword[] | undefined {
  return (prefix === 'COV' ? covarianceSet(type) : trajectorySet(type))?.columns;
}

function maneuverColumns(block: Block): readonly Keyword[] | undefined {
  const composition = readComposition(block);
  const records = block.group.children.at(-1);
  if (!composition || compositionFault(composition) || records?.kind !== 'records') return undefined;
  return records.layouts(block)[0].columns.slice(1);
}

/** For one of `UNITS_LISTS`; undefined while the block's columns cannot be known. */
export function rightUnitsList(name: string, block: Block): string | undefined {
  const [prefix] = name.split('_');
  const columns =
    prefix === 'MAN' ? maneuverColumns(block) : elementColumns(prefix, block.value(`${prefix}_TYPE`) ?? '');
  return columns && listOf(columns);
}

function compare(
  field: Field,
  entries: Entry[],
  columns: readonly Keyword[],
  source: string,
  context: RuleContext,
): void {
  if (field.text === '') return;
  const right = listOf(columns);
  // Unsafe, because the lines may really be in the units that the list claims.
  const fix = changeValue(field, right, false);
  if (entries.length !== columns.length) {
    const text = `${field.name} must have ${columns.length} entries for ${source}, not ${entries.length}: ${right}.`;
    context.report(field.valueSpan, text, fix);
    return;
  }
  const wrong = entries.findIndex(({ text }, at) => !agrees(text, columns[at].unit));
  if (wrong < 0) return;
  const { name, unit = 'n/a' } = columns[wrong];
  const { text, span } = entries[wrong];
  context.report(
    span,
    `${field.name} must give ${unit} for ${name}, not ${text}, since it cannot change the units of the lines.`,
    fix,
  );
}

function checkElementUnits(prefix: 'TRAJ' | 'COV', block: Block, context: RuleContext): void {
  const field = block.field(`${prefix}_UNITS`);
  const type = block.value(`${prefix}_TYPE`);
  if (!field || type === undefined) return;
  const columns = elementColumns(prefix, type);
  if (columns) compare(field, entriesOf(field), columns, `${prefix}_TYPE = ${type}`, context);
}

function checkManeuverUnits(block: Block, context: RuleContext): void {
  const field = block.field('MAN_UNITS');
  const columns = field && maneuverColumns(block);
  if (!field || !columns) return;
  const entries = field.text === '[]' ? [] : entriesOf(field);
  // The draft's table 6-7 can be read as asking for the time's unit too.
  const timeUnit = readComposition(block)?.names[0] === 'TIME_RELATIVE' ? 's' : undefined;
  if (context.table.draft && entries.length === columns.length + 1 && agrees(entries[0].text, timeUnit)) {
    entries.shift();
  }
  compare(field, entries, columns, 'the columns after the time', context);
}

export const unitsList: Rule = {
  id: 'units-list',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'TRAJ_UNITS, COV_UNITS or MAN_UNITS does not match the columns of its block.',
    detail:
      'These lists cannot change a unit: a receiver reads a position as kilometres even under `[m, m, m]`. ' +
      'A list has one entry for each column after the time; `COV_UNITS` has one for each row of the matrix. ' +
      'Another spelling of the right unit passes. The fix rewrites only the list, so check the lines before taking it.',
    reference: 'CCSDS 502.0-B-3, tables 6-4, 6-6 and 6-7, and 7.7.3',
    example: { file: 'comprehensive.ocm', good: 'COV_UNITS = [km, km, km]', bad: 'COV_UNITS = [m, m, m]' },
  },
  blocks: {
    traj: (block, context) => checkElementUnits('TRAJ', block, context),
    cov: (block, context) => checkElementUnits('COV', block, context),
    man: checkManeuverUnits,
  },
};
