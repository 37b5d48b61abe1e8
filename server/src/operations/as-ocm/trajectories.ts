/** A segment of an OEM as trajectories of an OCM. */
import { blockOf, commentOf, fieldsOf, recordsOf } from '../../model/build';
import type { BlockNode } from '../../model/message';
import { recordRangesOf } from '../../model/ranges';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Part } from '../../reading/plan';
import { commentsAmong, contentsOf, givenIn, metadataOf, STATE_UNITS, withMandatory } from './oem-parts';

const COLUMNS_WITHOUT_ACCELERATION = 7;

/** Neighbouring states with the same number of columns. */
interface AlikeStates {
  from: number;
  until: number;
  width: number;
  isLast: boolean;
}

export function statesOf(segment: ScopedBlock): ScopedBlock['batches'] {
  return segment.children.find(({ group }) => group.id === 'data')?.batches ?? [];
}

function* alikeStatesIn(segment: ScopedBlock): Generator<AlikeStates> {
  let alike: AlikeStates | undefined;
  for (const batch of statesOf(segment)) {
    for (let record = 0; record < batch.count; record++) {
      const width = batch.width(record);
      if (alike?.width !== width) {
        if (alike) yield alike;
        const from: number = alike?.until ?? 0;
        alike = { from, until: from, width, isLast: false };
      }
      alike.until++;
    }
  }
  if (alike) yield { ...alike, isLast: true };
}

/** An OCM has one metadata block, so what tells one of several segments from the `first` is kept in comments. */
export function* trajectoriesOf(
  segment: ScopedBlock,
  first: ScopedBlock | undefined,
  part: Part,
): Generator<BlockNode> {
  const metadata = givenIn(metadataOf(segment));
  const firstMetadata = givenIn(first && metadataOf(first));
  const changed = ['OBJECT_NAME', 'OBJECT_ID'].filter(
    (name) => metadata[name]?.text !== firstMetadata[name]?.text,
  );
  const kept = (first ? [...changed, 'START_TIME', 'STOP_TIME'] : []).map((name) =>
    commentOf(`${name} = ${metadata[name]?.text ?? ''}`, metadata[name] ?? segment),
  );
  const contents = contentsOf(segment.node);
  const recordsAt = contents.findIndex(({ kind }) => kind === 'records');
  const rangeOf = recordRangesOf(statesOf(segment));
  for (const { from, until, width, isLast } of alikeStatesIn(segment)) {
    const hasAcceleration = width > COLUMNS_WITHOUT_ACCELERATION;
    const values = {
      ...metadata,
      TRAJ_REF_FRAME: metadata.REF_FRAME,
      TRAJ_FRAME_EPOCH: metadata.REF_FRAME_EPOCH,
      TRAJ_TYPE: hasAcceleration ? 'CARTPVA' : 'CARTPV',
      TRAJ_UNITS: `[${STATE_UNITS}${hasAcceleration ? ', km/s**2'.repeat(3) : ''}]`,
    };
    yield blockOf(part, segment, [
      ...(from === 0 ? [...commentsAmong(contents.slice(0, recordsAt)), ...kept] : []),
      ...(isLast ? commentsAmong(contents.slice(recordsAt)) : []),
      ...fieldsOf(part, withMandatory(part, values), segment),
      recordsOf(rangeOf(from, until)),
    ]);
  }
}
