/** A conversion reads its source several times: first to judge it, and only then to write. */
import type { FullListener } from '../../rules/checker';
import { NO_RULES } from '../../rules/rule-set';
import type { Table } from '../../standards/table';
import { readTask, type Task } from '../read';
import type { Source } from '../source';

/** Yields the progress of a task, whose own runs to `size`, as that from `start` to `end`. */
export function* within<Result>(task: Task<Result>, size: number, start: number, end: number): Task<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield start + (end - start) * Math.min(1, step.value / (size || 1));
  }
}

/** The `number`th of `count` passes, from 1, which together yield as much progress as the source has bytes. */
export function pass<Result>(
  source: Source,
  number: number,
  count: number,
  task: Task<Result>,
): Task<Result> {
  const share = source.size / count;
  return within(task, source.size, share * (number - 1), share * number);
}

/** Without the rules, which have had their say. */
export function reread(source: Source, listener: FullListener): Task<unknown> {
  return readTask(source, { rules: NO_RULES, listener });
}

/** Reads no further than it must. */
export function* firstTable(source: Source): Task<Table | undefined> {
  const seen: { table?: Table } = {};
  const reading = reread(source, { beginMessage: ({ table }) => void (seen.table ??= table) });
  while (!reading.next().done && !seen.table) yield 0;
  return seen.table;
}

const EVENTS = [
  'combined',
  'aside',
  'beginMessage',
  'openBlock',
  'field',
  'comment',
  'record',
  'closeBlock',
  'endMessage',
  'misfit',
  'scanned',
] as const;

type Handler = (...parts: unknown[]) => void;

/** One listener that passes each event to all of them, in order. */
export function together(...listeners: FullListener[]): FullListener {
  const entries = EVENTS.flatMap((event) => {
    const handlers = listeners.flatMap((each) => (each[event] as Handler | undefined)?.bind(each) ?? []);
    if (handlers.length === 0) return [];
    const both = (first: Handler, second: Handler): Handler => {
      return (...parts) => {
        first(...parts);
        second(...parts);
      };
    };
    return [[event, handlers.reduce(both)]];
  });
  return Object.fromEntries(entries) as FullListener;
}
