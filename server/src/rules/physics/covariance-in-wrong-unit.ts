import { covarianceLayout, triangleOf, type CovarianceLayout } from '../../model/views/covariance-layout';
import { settingOf, type Setting } from '../../model/views/setting';
import { cartesianColumns, isInKilometres, meanSemiMajorAxis, readState } from '../../model/views/trajectory';
import { replaceValue, type Fix } from '../../reading/edits';
import type { Block, DataBatch, Span } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { RecordLayout } from '../../standards/table';
import { shiftDecimal } from '../../values/decimal';
import { figure } from '../../values/figures';
import { recordCheck, type BatchContext, type Reporter, type Rule, type RuleContext } from '../rule';
import { listed } from '../wording';
import { apoapsisOf, looksLikeKilometres, looksLikeMetres } from './covariance-scale';
import { fillRow, timedState, unknownRow, type Row } from './timed-state';

/** A run of states gives the size of the orbit, by which a run of covariances is judged. */
type Run = { setting: Setting; last: Row } | { layout: CovarianceLayout; apoapsis: number };

interface Entry {
  text: string;
  span: Span;
}

/** Where the entries of the position's 3x3 matrix stand in a lower triangle. */
const POSITION_ENTRIES = [0, 1, 3, 1, 2, 4, 3, 4, 5];

/** Of the position and velocity rows, whose entries all hold a length squared. */
const STATE_ENTRIES = 21;

function sigmasOf(matrix: readonly number[]): string {
  return listed([0, 4, 8].map((at) => figure(Math.sqrt(matrix[at]), 3)));
}

function rescale(title: string, entries: readonly Entry[], power: number): Fix {
  const edits = entries.flatMap(({ text, span }) => {
    const scaled = Number(text) === 0 ? undefined : shiftDecimal(text, power);
    return scaled === undefined ? [] : [replaceValue(span, scaled)];
  });
  return { title, safe: false, edits };
}

function reportMetres(matrix: readonly number[], entries: readonly Entry[], context: Reporter): void {
  context.report(
    entries[0].span,
    `This covariance has position sigmas of ${sigmasOf(matrix)} km, too large for its orbit, so it seems to be in m**2 where km**2 is due.`,
    rescale('Convert this matrix from m**2 to km**2', entries, -6),
  );
}

/** The apoapsis radius of the orbit that a matrix of keywords belongs to, or NaN. */
function apoapsisFor(matrix: Block, context: RuleContext): number {
  if (context.table.type === 'OEM') return Number(context.recall('apoapsis') ?? NaN);
  const { body, spin } = settingOf(matrix);
  if (!body) return NaN;
  const elements = matrix.parent?.blocks('meanElements').at(0);
  if (elements) {
    const eccentricity = numberOf(elements.field('ECCENTRICITY')) ?? NaN;
    return (meanSemiMajorAxis(elements, body.gm) ?? NaN) * (1 + eccentricity);
  }
  const found = readState(matrix.parent?.blocks('stateVector').at(0));
  return found && spin !== undefined ? apoapsisOf(found.state, body, spin) : NaN;
}

function checkBlock(block: Block, context: RuleContext): void {
  const { fields, numbers } = context.view(triangleOf, block);
  if (numbers.length < STATE_ENTRIES) return;
  const matrix = POSITION_ENTRIES.map((at) => numbers[at]);
  const entries = (): Entry[] => fields.map(({ text, valueSpan }) => ({ text, span: valueSpan }));
  if (context.table.type !== 'CDM') {
    if (looksLikeMetres(matrix, apoapsisFor(block, context))) reportMetres(matrix, entries(), context);
  } else if (looksLikeKilometres(matrix)) {
    // Nothing shows which unit the rows for drag, radiation and thrust are in.
    const isWhole = numbers.slice(STATE_ENTRIES).every((value) => value === 0);
    context.report(
      fields[0].valueSpan,
      `This covariance has position sigmas of ${sigmasOf(matrix)} m, too small for a prediction; it may be in km**2 where m**2 is due, or be a placeholder.`,
      ...(isWhole ? [rescale('Convert this matrix from km**2 to m**2', entries(), 6)] : []),
    );
  }
}

function checkLines(
  batch: DataBatch,
  layout: CovarianceLayout,
  apoapsis: number,
  context: BatchContext,
): void {
  const { count, values, firstCells } = batch;
  const { size, columns, mirror, mirrorColumns } = layout;
  const positionColumns = POSITION_ENTRIES.map(
    (_, entry) => columns[Math.floor(entry / 3) * size + (entry % 3)],
  );
  const matrix = positionColumns.map(() => NaN);
  for (let at = 0; at < count; at++) {
    for (let entry = 0; entry < matrix.length; entry++)
      matrix[entry] = values[firstCells[at] + positionColumns[entry]];
    if (!looksLikeMetres(matrix, apoapsis)) continue;
    const on = context.on(at);
    const scaled = new Set(mirror === 'covariance' ? [...columns, ...mirrorColumns] : columns);
    const entries = [...scaled].map((column) => ({
      text: on.record.text(column),
      span: on.record.span(column),
    }));
    reportMetres(matrix, entries, on);
  }
}

function startLines(block: Block, source: RecordLayout, context: RuleContext): Run | undefined {
  const isCartesian = /^CARTP(?:VA?)?$/.test(block.value('COV_TYPE') ?? '');
  // Other units are another rule's finding.
  if (!isCartesian || !isInKilometres(block.value('COV_UNITS'))) return undefined;
  const layout = covarianceLayout(source, block);
  return layout && { layout, apoapsis: Number(context.recall('apoapsis') ?? NaN) };
}

export const covarianceInWrongUnit: Rule = {
  id: 'covariance-in-wrong-unit',
  severity: 'warning',
  types: ['OPM', 'OMM', 'OEM', 'OCM', 'CDM', 'RDM'],
  frequent: true,
  docs: {
    summary: 'A covariance makes sense only in m**2 where km**2 is due, or in a CDM the other way round.',
    detail:
      'Its sigmas are then wrong by a factor of 1000, and so is any screening that uses them. A matrix in km**2 is ' +
      'reported when its longest axis exceeds 5% of the apoapsis radius (350 km in low Earth orbit) and its shortest 2 km. ' +
      'That of a CDM is reported when its longest axis is under 1 m and the others under 5 cm.',
    example: {
      file: 'comprehensive.ocm',
      good: '420.0 1.452e-04 -2.142e-04 7.966e-03 1.210e-05 -3.570e-05 4.020e-04',
      bad: '420.0 1.452e+02 -2.142e+02 7.966e+05 1.210e+01 -3.570e+01 4.020e+02',
    },
  },
  blocks: { covarianceMatrix: checkBlock, xyzCovariance: checkBlock },
  records: recordCheck<Run>({
    start(block, [layout], _records, context) {
      if (!layout) return undefined;
      if (block.group.id === 'cov') return startLines(block, layout, context);
      if (context.table.type === 'OEM') context.remember('apoapsis', 'NaN');
      return cartesianColumns(layout, block) < 6
        ? undefined
        : { setting: context.view(settingOf, block), last: unknownRow() };
    },
    check(batch, run, context) {
      if ('last' in run) fillRow(run.last, batch, batch.count - 1, 0);
      else if (batch.complete) checkLines(batch, run.layout, run.apoapsis, context);
    },
    end(run, context) {
      if (!('last' in run)) return;
      const { body, spin } = run.setting;
      const apoapsis = body && spin !== undefined ? apoapsisOf(timedState(run.last), body, spin) : NaN;
      // An OCM's covariance may belong to any of its trajectories.
      const before = context.table.type === 'OCM' ? Number(context.recall('apoapsis') ?? 0) : 0;
      context.remember('apoapsis', Math.max(apoapsis, before).toPrecision(2));
    },
  }),
};
