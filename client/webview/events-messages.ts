/** What the page of conjunction events and the extension say to each other. */
import type { EventHistory, EventsTable } from '../../server/src/lsp/events-protocol';

export type ToEventsPage =
  | { kind: 'progress'; text: string; percentage: number }
  /** The work was cancelled or failed. Any table stays as it was. */
  | { kind: 'stopped'; text: string }
  | { kind: 'table'; place: string; table: EventsTable }
  | { kind: 'history'; history: EventHistory };

export type FromEventsPage =
  | { kind: 'ready' | 'cancel' | 'refresh' }
  | { kind: 'radius'; metres?: number }
  | { kind: 'choose'; key: string }
  | { kind: 'open'; uri: string; line: number };
