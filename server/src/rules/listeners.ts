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

const EVENT_NAMES = Object.keys(EVENTS) as Event[];

type Handlers = Partial<Record<Event, Handler>>;

function both(first: Handler, second: Handler): Handler {
  return (...parts) => {
    first(...parts);
    second(...parts);
  };
}

/** One listener that passes each event to all of them, in order. */
export function together(...listeners: FullListener[]): FullListener {
  const joined: Handlers = {};
  for (const listener of listeners) {
    for (const event of EVENT_NAMES) {
      const [earlier, handler] = [joined[event], (listener as Handlers)[event]?.bind(listener)];
      if (handler) joined[event] = earlier ? both(earlier, handler) : handler;
    }
  }
  return joined;
}

/** One listener that passes on each event that comes while `isHearing` holds. */
export function gated(listener: FullListener, isHearing: () => boolean): FullListener {
  const passed: Handlers = {};
  for (const event of EVENT_NAMES) {
    const handler = (listener as Handlers)[event]?.bind(listener);
    if (handler) passed[event] = (...parts): void => (isHearing() ? handler(...parts) : undefined);
  }
  return passed;
}
