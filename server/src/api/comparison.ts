/** What differs between two sources, as charts and tables. */
import { DifferencePlotter } from '../features/comparison/charts';
import type { Comparison } from '../features/comparison/model';
import { comparisonOf } from '../features/comparison/page';
import type { Zoom } from '../features/preview/model';
import { bytesSource, type Source } from '../formats/source';
import { toUtf8 } from '../values/bytes';
import type { Task } from '../values/task';
import { diffTask, type DiffOptions, type DiffResult, type DiffSource } from './diff';

export type * from '../features/comparison/model';

/** Text that an editor has decoded, so that the encoding which XML declares no longer applies. */
export function decodedSource(text: string): Source {
  return { ...bytesSource(toUtf8(text)), storedAs: undefined };
}

/** `zoom` says where to keep more points. Yields its progress, which runs to the sum of the two sizes. */
export function* comparisonTask(
  a: DiffSource,
  b: DiffSource,
  { zoom, ...options }: DiffOptions & { zoom?: Zoom } = {},
): Task<{ comparison: Comparison } | Exclude<DiffResult, { difference: unknown }>> {
  const plotter = new DifferencePlotter(zoom);
  const result = yield* diffTask(a, b, { ...options, onSample: (sample, pair) => plotter.add(sample, pair) });
  if ('unread' in result) return result;
  return { comparison: comparisonOf(result.difference, plotter, { a: a.source, b: b.source }) };
}
