/** An event's figures against the time that was left to TCA. A point's `line` is its message's place in the history. */
import type { EventMessage, EventRow } from '../../operations/conjunction/ranking';
import { figure } from '../../values/figures';
import { SECONDS_PER_DAY } from '../../values/instant';
import { capitalised, joined } from '../../values/text';
import type { Chart, Clock, Lead, Trace } from '../preview/model';
import { shown } from '../preview/tables';
import { AXIS_NAMES, probabilityBy } from '../summary/conjunction';
import { objectLabel } from './events-table';
import { leadOf } from './probability-charts';

export interface EventDetails {
  title: string;
  /** Of the newest message. */
  lead: Lead;
  notes: string[];
  charts: Chart[];
}

type Quantity = [name: string, pen: number, valueOf: (message: EventMessage) => number | null | undefined];

const CLOCK: Clock = { name: 'days to TCA', dated: false, scale: 'countdown', digits: 3 };

/** The stated probability often lies on a computed one, which must show through. */
const DASHED_PEN = 11;

/** A smaller probability is drawn here, or one of 1e-200 would flatten all that matters. */
const FLOOR = 1e-12;

function traceOf(
  [name, pen, valueOf]: Quantity,
  history: readonly EventMessage[],
  logarithmic: boolean,
): Trace {
  const trace: Trace = { name, pen, times: [], values: [], lines: [], runs: [], thinned: false };
  let run = 0;
  for (const [index, message] of history.entries()) {
    const given = valueOf(message) ?? NaN;
    const value = logarithmic ? Math.log10(given) : given;
    if (message.secondsToTca === null || !Number.isFinite(value)) {
      run++;
      continue;
    }
    trace.times.push(-message.secondsToTca / SECONDS_PER_DAY);
    trace.values.push(value);
    trace.lines.push(index);
    trace.runs.push(run);
  }
  return trace;
}

export function historyCharts(history: readonly EventMessage[]): Chart[] {
  const chart = (
    head: Pick<Chart, 'title' | 'unit' | 'caption' | 'logarithmic'>,
    quantities: Quantity[],
  ): Chart => ({
    kind: 'chart',
    ...head,
    clock: CLOCK,
    digits: 4,
    namesMatter: true,
    traces: quantities
      .map((quantity) => traceOf(quantity, history, head.logarithmic === true))
      .filter(({ times }) => times.length > 0),
  });
  const kinds = [
    ['2D', 0, 'disc'],
    ['3D', 1, 'threeD'],
    ['Stated', DASHED_PEN, 'stated'],
  ] as const;
  const isFloored = history.some(({ probability }) =>
    kinds.some(([, , kind]) => (probability[kind] ?? 1) < FLOOR),
  );
  return [
    chart(
      {
        title: 'Probability',
        caption: isFloored ? `drawn at ${FLOOR} where it is less` : undefined,
        logarithmic: true,
      },
      kinds.map(([name, pen, kind]) => [
        name,
        pen,
        ({ probability }) => Math.max(probability[kind] ?? NaN, FLOOR),
      ]),
    ),
    chart({ title: 'Miss distance', unit: 'm' }, [['At TCA', 0, ({ missDistance }) => missDistance]]),
    chart(
      { title: 'Combined sigmas', unit: 'm', logarithmic: true },
      AXIS_NAMES.map(([axis, name], pen) => [
        capitalised(name),
        pen,
        ({ components }) => components?.[axis].sigma,
      ]),
    ),
  ].filter(({ traces }) => traces.length > 0);
}

export function eventDetails(row: EventRow, history: readonly EventMessage[]): EventDetails {
  const { risk, reason, notes, hardBodyRadius } = row.newest;
  const radius = hardBodyRadius !== null && `The hard-body radius is ${figure(hardBodyRadius)} m.`;
  return {
    title: `${objectLabel(row, 0)} and ${objectLabel(row, 1)}`,
    lead: { ...leadOf(risk, row.newest), text: joined(' ', reason, radius) },
    notes: notes.filter((note) => note !== reason).map(shown),
    charts: historyCharts(history),
  };
}

/** One line for each message of a history. */
export function messageFacts({ creationDate, risk, missDistance }: EventMessage): string {
  return joined(
    ' · ',
    creationDate ? `created ${shown(creationDate)}` : 'undated',
    risk ? `Pc ${probabilityBy(risk)}` : 'no Pc',
    missDistance !== null && `miss ${figure(missDistance)} m`,
  );
}
