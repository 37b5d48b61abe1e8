/** The requests behind the table of conjunction events. Not in the web host. */
import type { EventCell, EventColumn, EventDetails } from '../api/events';

export type { EventCell, EventColumn };

export interface MessagePlace {
  uri: string;
  name: string;
  /** From 0. */
  line: number;
}

export interface EventsTable {
  columns: EventColumn[];
  /** The riskiest first. */
  rows: { key: string; probability?: number; cells: EventCell[]; newest: MessagePlace }[];
  /** Each counted once. */
  messages: number;
  skipped: (MessagePlace & { reason: string })[];
}

/** The `line` of a point in a chart is its place among `messages`. */
export interface EventHistory extends EventDetails {
  key: string;
  /** The oldest first. */
  messages: (MessagePlace & { facts: string })[];
}

/** `view` is the client's name for one table. The server keeps what it has read for it, until it is closed. */
export interface EventsRequests {
  /** Reads only the files that have changed since the view last asked. Reports progress, and can be cancelled. */
  'ccsdsNav/events': [
    { view: string; uris: string[]; hardBodyRadius?: number; workDoneToken?: string },
    EventsTable,
  ];
  /** Null if the view's last table has no such event. */
  'ccsdsNav/eventHistory': [{ view: string; key: string }, EventHistory | null];
  'ccsdsNav/closeEvents': [{ view: string }, null];
}
