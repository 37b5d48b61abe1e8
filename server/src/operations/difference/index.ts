/** All that differs between two files. */
import { AstroError } from '../../astro/errors';
import type { MessageFile } from '../../model/message';
import { within, type Task } from '../../values/task';
import { hasSeveral } from '../split';
import { conjunctionDifference, type ConjunctionDifference } from './conjunction';
import { keywordDifference, type KeywordOptions } from './keywords';
import type { KeywordDifference, OrbitDifference } from './model';
import { isOrbit, orbitDifference, type OrbitOptions } from './orbit';

export interface Difference extends KeywordDifference {
  /** Null unless both files are trajectories that can be compared. */
  orbit: OrbitDifference | null;
  conjunction?: ConjunctionDifference;
  /** Why two trajectories could not be compared. */
  problem?: string;
}

export interface DifferenceOptions extends KeywordOptions, OrbitOptions {
  /** Of both objects of a CDM together, in metres. It overrides the messages' own. */
  hardBodyRadius?: number;
}

/** Comments do not count. */
export function differs({ keywords, records }: Difference): boolean {
  return keywords.length + records.length > 0;
}

/** Each file has a message. Progress runs to `size`, which is that of A's source. */
export function* difference(
  fileA: MessageFile,
  fileB: MessageFile,
  size: number,
  options: DifferenceOptions,
): Task<Difference> {
  const { keywords, records, comments, notes } = yield* within(
    keywordDifference(fileA.messages, fileB.messages, options),
    size,
    0,
    size / 4,
  );
  const report = (more: Partial<Difference> = {}): Difference => ({
    keywords,
    orbit: null,
    ...more,
    records,
    comments,
    notes: [...(more.notes ?? []), ...notes],
  });
  if (hasSeveral(fileA.messages) || hasSeveral(fileB.messages))
    return report({
      notes: ['Messages are matched in order. To compare orbits or conjunctions, split the files first.'],
    });
  const [[a], [b]] = [fileA.messages, fileB.messages];
  if (a.table.type === 'CDM' && b.table.type === 'CDM')
    return report(conjunctionDifference(a, b, options.hardBodyRadius));
  if (!isOrbit(a) || !isOrbit(b)) return report();
  try {
    return report(yield* within(orbitDifference(a, b, options), size, size / 4, size));
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    return report({ problem: `The orbits cannot be compared. ${error.message}` });
  }
}
