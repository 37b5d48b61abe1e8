/** What differs between two sources, in any formats. */
import { loadTask, type CheckOptions, type LoadResult } from '../formats/check';
import type { Source } from '../formats/source';
import { difference, type Difference, type DifferenceOptions } from '../operations/difference';
import { counted } from '../rules/wording';
import { within, type Task } from '../values/task';
import { countOf, whyNoMessage } from './diagnostics';

export {
  differenceJson,
  differenceText,
  keywordsCsv,
  SAMPLE_HEADINGS,
  sampleCsv,
} from '../features/comparison/reports';
export { differs, type Difference } from '../operations/difference';

export interface DiffSource extends Pick<CheckOptions, 'rules'> {
  source: Source;
}

export type DiffOptions = Omit<DifferenceOptions, 'areBothEncoded'>;

/** `unread` says why a side holds nothing to compare. */
export type DiffResult = { difference: Difference } | { unread: string; side: 0 | 1 };

function errorsNote({ findings }: LoadResult, side: number): string[] {
  const errors = countOf(findings, 'error');
  return errors > 0
    ? [`${'AB'[side]} has ${counted(errors, 'error')}. What cannot be read is not compared.`]
    : [];
}

/** Yields its progress, which runs to the sum of the two sizes. */
export function* diffTask(a: DiffSource, b: DiffSource, options: DiffOptions = {}): Task<DiffResult> {
  const loaded: LoadResult[] = [];
  let done = 0;
  for (const [side, { source, rules }] of [
    [0, a],
    [1, b],
  ] as const) {
    const result = yield* within(loadTask(source, { rules }), source.size, done, (done += source.size / 3));
    if (result.messages === 0) return { unread: whyNoMessage(result.findings), side };
    loaded.push(result);
  }
  const areBothEncoded = loaded.every(({ format }) => format === 'kvn' || format === 'xml');
  const { size } = a.source;
  const comparing = difference(loaded[0].file, loaded[1].file, size, { ...options, areBothEncoded });
  const found = yield* within(comparing, size, done, 3 * done);
  return { difference: { ...found, notes: [...loaded.flatMap(errorsNote), ...found.notes] } };
}
