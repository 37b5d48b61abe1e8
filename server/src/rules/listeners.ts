/** Joins listeners. */
import type { FullListener } from './checker';

type Event = keyof FullListener;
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
  batch: true,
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
  return Object.fromEntries(entries) as FullListener;
}

/** One listener that passes on each event that comes while `isHearing` holds. */
export function gated(listener: FullListener, isHearing: () => boolean): FullListener {
  const entries = Object.entries(together(listener) as Record<string, Handler>).map(([event, handler]) => [
    event,
    (...parts: unknown[]): void => (isHearing() ? handler(...parts) : undefined),
  ]);
  return Object.fromEntries(entries) as FullListener;
}
