/** Conjunction events, from any number of CDMs. */
import { groupByEvent } from '../operations/conjunction/events';
import type { Gathered, Skipped } from '../operations/conjunction/gather';
import {
  EventAssessor,
  type EventMessage,
  type EventRow,
  type RankedEvent,
} from '../operations/conjunction/ranking';
import type { Task } from '../values/task';

export {
  eventCells,
  eventColumns,
  eventsCsv,
  eventsText,
  type EventCell,
  type EventColumn,
} from '../features/conjunction/events-table';
export {
  eventDetails,
  historyCharts,
  messageFacts,
  type EventDetails,
} from '../features/conjunction/history';
export { within } from '../values/task';
export { gatherTask } from '../operations/conjunction/gather';
export type { Risk, Trend } from '../operations/conjunction/ranking';
export {
  EventAssessor,
  groupByEvent,
  type EventMessage,
  type EventRow,
  type Gathered,
  type RankedEvent,
  type Skipped,
};

/** An event with its whole history, as `ccsds-nav events --format json` has it. */
export interface ConjunctionEvent extends Omit<EventRow, 'newest'> {
  /** The oldest first. */
  messages: EventMessage[];
}

export interface EventsReport {
  /** The riskiest first. */
  events: ConjunctionEvent[];
  skipped: Skipped[];
}

export function* eventWithHistory(event: RankedEvent, assessor: EventAssessor): Task<ConjunctionEvent> {
  const { newest: _, ...row } = event.row;
  return { ...row, messages: yield* assessor.history(event) };
}

/** `hardBodyRadius`, in metres, overrides that of every message. */
export function* eventsReportTask(
  gathered: readonly Gathered[],
  hardBodyRadius?: number,
): Task<EventsReport> {
  const assessor = new EventAssessor(hardBodyRadius);
  const events: ConjunctionEvent[] = [];
  for (const event of yield* assessor.rank(groupByEvent(gathered.flatMap(({ messages }) => messages))))
    events.push(yield* eventWithHistory(event, assessor));
  return { events, skipped: gathered.flatMap(({ skipped }) => skipped) };
}
