import { isImplausible } from '../../astro/plausibility';
import { coast, gravityOf } from '../../astro/propagate';
import { add, addScaled, distance, norm } from '../../astro/vector';
import { countsSeconds, settingOf, type Setting } from '../../model/views/setting';
import { cartesianColumns } from '../../model/views/trajectory';
import type { Block, DataBatch } from '../../reading/events';
import { valueKey } from '../../standards/registries';
import { figure } from '../../values/figures';
import { recordCheck, type BatchContext, type Rule, type RunReporter } from '../rule';
import { MICROSECOND, recordSeconds, secondsAt, timelineOf, type Timeline } from '../spans/timeline';
import { MAX_STEP_ANGLE, TIME_ROUNDING } from './ephemeris-steps';
import { coarsestPlace, fillRow, timedState, unknownRow, type Row, type TimedState } from './timed-state';

/** In km. Arcs from separate orbit determinations differ by tens of metres, and by more the further out they are. */
const LEAST_JUMP = 0.1;
const LEAST_RELATIVE_JUMP = 1e-7;

/** In seconds. Segments further apart do not meet, and anything may have happened between them. */
const LONGEST_GAP = 120;

/** Two segments continue one trajectory only if all of these are the same. */
const IDENTITY = [
  'OBJECT_ID',
  'OBJECT_NAME',
  'CENTER_NAME',
  'REF_FRAME',
  'REF_FRAME_EPOCH',
  'TRAJ_REF_FRAME',
  'TRAJ_FRAME_EPOCH',
  'TRAJ_BASIS',
  'TRAJ_BASIS_ID',
  'TIME_SYSTEM',
];

/** The state at one end of a usable span, and the one next to it inside that span. */
interface End {
  outer: Row;
  inner: Row;
}

interface Run {
  setting: Setting;
  timeline: Timeline;
  /** The usable span. */
  from: number;
  to: number;
  /** How the segment before ended, until that has been compared. */
  previous: End | undefined;
  /** This segment's first usable state and its rounding in km, while it waits for the second. */
  first: { row: Row; place: number } | undefined;
  last: End;
}

/** The distance in km that the motion between the two does not explain; 0 if it is within the tolerance. */
function jumpBetween(from: TimedState, to: TimedState, place: number): number {
  const gap = to.seconds - from.seconds;
  if (!(Math.abs(gap) <= LONGEST_GAP)) return 0;
  const jump = distance(to.position, addScaled(from.position, add(from.velocity, to.velocity), gap / 2));
  // The velocity may have changed at any moment of the gap.
  const change = (Math.abs(gap) / 2) * distance(from.velocity, to.velocity);
  const travel = norm(from.velocity) * TIME_ROUNDING;
  const tolerance = LEAST_JUMP + LEAST_RELATIVE_JUMP * norm(from.position) + 2 * place + travel + change;
  return jump > tolerance ? jump : 0;
}

/** Whether the fault lies in the end state alone, which other rules report. */
function isStray({ outer, inner }: End, jump: number, { body, spin }: Setting): boolean {
  if (!body || spin === undefined) return false;
  const [state, neighbour] = [timedState(outer), timedState(inner)];
  if (isImplausible(state, body, spin)) return true;
  const seconds = state.seconds - neighbour.seconds;
  const turn = (Math.abs(seconds) * norm(state.velocity)) / norm(state.position);
  if (!(turn < MAX_STEP_ANGLE)) return false;
  const error = distance(coast(neighbour, seconds, gravityOf(body, spin)).position, state.position);
  return Math.abs(error - jump) < jump / 2;
}

/** `second` is the state after `run.first`, if there is one. */
function judge(run: Run, second: Row, context: RunReporter): void {
  const { previous, first, setting } = run;
  run.previous = run.first = undefined;
  if (!previous || !first) return;
  // A time out of order has its own finding.
  if (second[0] <= first.row[0] || previous.outer[0] <= previous.inner[0]) return;
  const jump = jumpBetween(timedState(previous.outer), timedState(first.row), first.place);
  const ends = [previous, { outer: first.row, inner: second }];
  if (jump === 0 || ends.some((end) => isStray(end, jump, setting))) return;
  context.report(
    context.previousRecord(),
    `This position is ${figure(jump, 3)} km from where the trajectory before it ends; a burn changes the velocity, but not the position.`,
  );
}

/** Compares the first usable state with the end of the segment before. */
function checkStart(batch: DataBatch, run: Run, context: BatchContext): void {
  for (let at = 0; run.previous && at < batch.count; at++) {
    const seconds = recordSeconds(batch, at, run.timeline);
    if (!run.first && seconds < run.from) continue;
    const row = fillRow(unknownRow(), batch, at, seconds);
    if (run.first) judge(run, row, context.on(at));
    else run.first = { row, place: coarsestPlace(batch, batch.firstCells[at] + 1) };
  }
}

/** Keeps the last two usable states. */
function noteEnd(batch: DataBatch, run: Run): void {
  const rows: Row[] = [];
  for (let at = batch.count - 1; at >= 0 && rows.length < 2; at--) {
    const seconds = recordSeconds(batch, at, run.timeline);
    if (!(seconds > run.to)) rows.push(fillRow(unknownRow(), batch, at, seconds));
  }
  const [outer, inner] = [...rows, run.last.outer, run.last.inner];
  run.last = { outer, inner };
}

function identityOf(block: Block): string {
  return IDENTITY.map((name) => valueKey(block.value(name) ?? '')).join('\n');
}

function usableBound(name: string, block: Block, otherwise: number): number {
  return block.has(name) ? secondsAt(name, block) : otherwise;
}

/** For the example: a geostationary satellite, whose second segment has this X. */
function twoSegments(x: string): string {
  const time = '2026-03-14T12:00:00';
  const segment = (position: string): string =>
    'META_START\nOBJECT_NAME = EXAMPLESAT 1\nOBJECT_ID = 2024-123A\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\n' +
    `TIME_SYSTEM = UTC\nSTART_TIME = ${time}\nSTOP_TIME = ${time}\nMETA_STOP\n${time} ${position} 0.0 0.0 0.0 3.0747 0.0\n`;
  return `CCSDS_OEM_VERS = 3.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\n${segment('42164.0')}${segment(x)}`;
}

/** JSON writes NaN as null. */
function numbersIn(json: string): number[] {
  return (JSON.parse(json) as (number | null)[]).map((each) => each ?? NaN);
}

export const positionJump: Rule = {
  id: 'position-jump',
  severity: 'warning',
  types: ['OEM', 'OCM'],
  docs: {
    summary: 'Two segments meet in time, but not in position.',
    detail:
      'They may come from different solutions, frames or objects. The last usable state of one segment or trajectory ' +
      'is compared with the first of the next, if they are within two minutes and have the same object, centre, frame, ' +
      'time system and basis. They may differ by 100 m, plus 1e-7 of the distance from the centre and the rounding of ' +
      'the numbers. A jump in velocity alone is a burn.',
    example: {
      good: twoSegments('42164.0'),
      bad: twoSegments('42264.0'),
    },
  },
  records: recordCheck<Run>({
    start(block, [layout], _records, context) {
      const [identity, ending] = ['identity', 'ending'].map((key) => context.recall(key));
      if (ending) context.remember('ending', '');
      if (!layout || cartesianColumns(layout, block) < 6 || !countsSeconds(block)) return undefined;
      const own = identityOf(block);
      context.remember('identity', own);
      const numbers = ending && identity === own ? numbersIn(ending) : undefined;
      return {
        setting: context.view(settingOf, block),
        timeline: timelineOf(block),
        from: usableBound('USEABLE_START_TIME', block, -Infinity) - MICROSECOND,
        to: usableBound('USEABLE_STOP_TIME', block, Infinity) + MICROSECOND,
        previous: numbers && { outer: numbers.slice(0, 7), inner: numbers.slice(7) },
        first: undefined,
        last: { outer: unknownRow(), inner: unknownRow() },
      };
    },
    check(batch, run, context) {
      checkStart(batch, run, context);
      noteEnd(batch, run);
    },
    end(run, context) {
      judge(run, unknownRow(), context);
      // `join` would leave each number's text in the old heap, by way of V8's cache of them.
      context.remember('ending', JSON.stringify([...run.last.outer, ...run.last.inner]));
    },
  }),
};
