/** The requests behind the table of conjunction events. Not in the web host. */
import type { Chart, EventCell, EventColumn, Lead } from '../api/events';

export type { EventCell, EventColumn };

export interface EventsTable {
  columns: EventColumn[];
  /** The riskiest first. */
  rows: { key: string; cells: EventCell[] }[];
  /** Each counted once. */
  messages: number;
  skipped: { uri: string; name: string; reason: string }[];
}

export interface EventHistory {
  key: string;
  title: string;
  /** Of the newest message. */
  lead: Lead;
  notes: string[];
  /** The `line` of a point is its place among `messages`. */
  charts: Chart[];
  /** The oldest first. Lines count from 0. */
  messages: { uri: string; line: number; name: string; facts: string }[];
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
