/** Which of an OEM's covariances are at the times of its states. */
import { withChanged } from '../../model/edit';
import { sequence, type BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { changeEach } from '../ephemeris/changes';
import type { Step } from './context';

export function* timesOf(history: History): Generator<Instant, undefined> {
  for (const batch of history.batches)
    for (let record = 0; record < batch.count; record++) yield history.dateAt(batch, record);
}

/** Each of a segment's matrices, and whether a state has its time. Both rise in time. */
function* matricesOf(segment: ScopedBlock): Generator<[ScopedBlock, boolean]> {
  const times = timesOf(new History(segment));
  let state: Instant | undefined;
  for (const matrix of segment.each('covarianceMatrix')) {
    const time = new History(matrix).dateNamed('EPOCH');
    state ??= times.next().value;
    while (time && state && compareInstants(state, time) < 0) state = times.next().value;
    yield [matrix, time !== undefined && state !== undefined && compareInstants(state, time) === 0];
  }
}

export function* countMatrices(segment: ScopedBlock): Task<{ all: number; atStates: number }> {
  const count = { all: 0, atStates: 0 };
  for (const [matrix, isAtState] of matricesOf(segment)) {
    count.atStates += Number(isAtState);
    if (++count.all % 256 === 0) yield matrix.end;
  }
  return count;
}

export function withoutMatrices(segment: ScopedBlock): BlockNode {
  return withChanged(segment, 'covarianceSection', () => []);
}

export const withCovariancesAtStates: Step = function* (message, { profile, say }, remarks) {
  if (!profile.covarianceAtStates || message.table.type !== 'OEM') return message;
  return yield* changeEach(message, 'segment', remarks, function* (segment) {
    const { all, atStates } = yield* countMatrices(segment);
    if (all === atStates) return [segment.node];
    say(
      `Left out ${all - atStates} of a segment's ${all} covariances, which are not at the time of a state.`,
    );
    if (atStates === 0) return [withoutMatrices(segment)];
    const blocks = sequence(function* () {
      for (const [matrix, isAtState] of matricesOf(segment)) if (isAtState) yield matrix.node;
    });
    return [
      withChanged(segment, 'covarianceSection', ({ node }) => {
        const given = node.contents.find((each) => each.kind === 'blocks')!;
        return [
          {
            ...node,
            contents: [...node.contents.filter(({ kind }) => kind !== 'blocks'), { ...given, blocks }],
          },
        ];
      }),
    ];
  });
};
