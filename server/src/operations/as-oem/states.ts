/** A trajectory's lines as those of an OEM. */
import { bodyAt } from '../../astro/bodies';
import { STATE_FROM, stateValues, type ToState } from '../../astro/element-sets';
import { AstroError } from '../../astro/errors';
import { ComputedBatchBuilder, decimalsOfTime } from '../../model/computed-cells';
import { withBatches } from '../../model/edit-each';
import type { ScopedBlock } from '../../model/scoped-block';
import type { History } from '../../model/views/history';
import { countsSeconds } from '../../model/views/setting';
import type { RecordBatch } from '../../reading/batch';
import { numberOf } from '../../reading/values';
import { elementSets } from '../../standards/registries/element-sets';
import type { RecordLayout } from '../../standards/table';
import type { Instant } from '../../values/instant';
import { writeTime } from '../../values/time-arithmetic';

const LEAST_DECIMALS = 3;
const CARTESIAN = ['CARTPV', 'CARTPVA'];

/** How a trajectory's elements give states. */
export interface ElementSet {
  type: string;
  toState: ToState;
  gm: number;
}

/** A date keeps its text, and a relative time becomes one, exactly. */
export function dateText(history: History, text: string, time: Instant): string {
  if (!time.relative) return text;
  if (!countsSeconds(history.block))
    throw new AstroError(`Relative times are SI seconds, which give no dates in ${history.timeSystem}.`);
  const date = history.dateOf(time);
  return writeTime(date, Math.max(LEAST_DECIMALS, decimalsOfTime(date)), history.timeSystem);
}

export function dateTextAt(history: History, batch: RecordBatch, record: number): string {
  return dateText(history, batch.text(record, 0), batch.time(record) ?? history.dateAt(batch, record));
}

/** Whether the list of units, if there is one, has only those that the registry gives the element set. */
export function hasOwnUnits(type: string, units = ''): boolean {
  const own = elementSets()[type]?.columns?.flatMap(({ unit }) => unit?.toUpperCase() ?? []) ?? [];
  return (units.match(/[^[\],\s]+/g) ?? []).every((unit) => [...own, 'N/A', 'ND'].includes(unit));
}

/** Undefined for Cartesian states. What cannot be made into those is refused. */
export function elementSetOf(trajectory: ScopedBlock): ElementSet | undefined {
  const [type = '', averaging, centre] = ['TRAJ_TYPE', 'ORB_AVERAGING', 'CENTER_NAME'].map((name) =>
    trajectory.value(name),
  );
  const toState = STATE_FROM.get(type);
  if (!toState && !CARTESIAN.includes(type)) {
    const known = [...CARTESIAN, ...STATE_FROM.keys()].join(', ');
    throw new AstroError(`An OEM cannot be made from TRAJ_TYPE = ${type}; it can from ${known}.`);
  }
  if (averaging !== 'OSCULATING')
    throw new AstroError(
      `With ORB_AVERAGING = ${averaging} these are mean elements, and an OEM holds true states.`,
    );
  if (!hasOwnUnits(type, trajectory.value('TRAJ_UNITS')))
    throw new AstroError(`The TRAJ_UNITS are not those of ${type}.`);
  if (!toState) return undefined;
  const gm = numberOf(trajectory.find('GM')) ?? bodyAt(centre)?.gm;
  if (gm === undefined) throw new AstroError(`The GM of ${centre} is not known; give it with --set GM=...`);
  return { type, toState, gm };
}

export function elementsAt(batch: RecordBatch, record: number): number[] {
  return Array.from({ length: batch.width(record) - 1 }, (_, at) => batch.number(record, at + 1));
}

export function statesOf(
  history: History,
  set: ElementSet | undefined,
  layout: RecordLayout,
): Iterable<RecordBatch> {
  return withBatches(history.batches, (batch) => {
    const builder = new ComputedBatchBuilder();
    for (let record = 0; record < batch.count; record++) {
      builder.begin(layout, batch.place(record), history.dateAt(batch, record));
      builder.addText(dateTextAt(history, batch, record), NaN);
      const state = set && stateValues(set.toState(elementsAt(batch, record), set.gm));
      if (!state) builder.copyCells(batch, record, 1);
      else if (state.every(Number.isFinite)) builder.addState(state, 6);
      else throw new AstroError(`The elements at ${batch.text(record, 0)} are those of no orbit.`);
    }
    return builder.take(batch);
  });
}
