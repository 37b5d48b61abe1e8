/** Joins listeners. */
import type { RecordLayout } from '../standards/table';
import type { FullListener } from './checker';

type Event = Exclude<keyof FullListener, 'needsWellFormedRecords'>;
type Handler = (...parts: unknown[]) => void;

/** The type makes this list whole: an event that is added to `FullListener` and not here does not compile. */
const EVENTS: Record<Event, true> = {
  resume: true,
  combined: true,
  aside: true,
  beginMessage: true,
  openBlock: true,
  field: true,
  comment: true,
  record: true,
  skipped: true,
  closeBlock: true,
  endMessage: true,
  item: true,
  misfit: true,
  scanned: true,
};

function both(first: Handler, second: Handler): Handler {
  return (...parts) => {
    first(...parts);
    second(...parts);
  };
}

/** One listener that passes each event to all of them, in order. */
export function together(...listeners: FullListener[]): FullListener {
  const entries = (Object.keys(EVENTS) as Event[]).flatMap((event) => {
    const handlers = listeners.flatMap((each) => (each[event] as Handler | undefined)?.bind(each) ?? []);
    return handlers.length === 0 ? [] : [[event, handlers.reduce(both)]];
  });
  const needsWellFormedRecords = (layout: RecordLayout): boolean =>
    listeners.some((each) => each.record && (each.needsWellFormedRecords?.(layout) ?? true));
  return { ...(Object.fromEntries(entries) as FullListener), needsWellFormedRecords };
}
