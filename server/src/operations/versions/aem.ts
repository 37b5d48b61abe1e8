/** An AEM's metadata and columns in the other version. */
import { partOf, recordsOf } from '../../model/build';
import { changeBlocks, withChanged } from '../../model/edit';
import { withBatches } from '../../model/edit-each';
import type { BlockNode, Content, Message } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Field } from '../../reading/events';
import {
  checkSpinFrames,
  fieldIn,
  framesInOrder,
  leaveOutRates,
  sequenceInDigits,
  sequenceInLetters,
} from './attitude';
import type { VersionChange } from './change';

/** The values of ATTITUDE_TYPE that mean the same in both versions, with their numbers of columns after the time. */
const SHARED_TYPES: Readonly<Record<string, number | undefined>> = {
  QUATERNION: 4,
  'QUATERNION/DERIVATIVE': 8,
  EULER_ANGLE: 3,
  SPIN: 4,
  'SPIN/NUTATION': 7,
};

const REWRITTEN = new Set([
  'REF_FRAME_A',
  'REF_FRAME_B',
  'ATTITUDE_DIR',
  'ATTITUDE_TYPE',
  'QUATERNION_TYPE',
  'EULER_ROT_SEQ',
  'RATE_FRAME',
  'ANGVEL_FRAME',
]);

function sharedType(field: Field, change: VersionChange): string {
  const type = field.text.toUpperCase();
  if (SHARED_TYPES[type]) return type;
  if (type === 'SPIN/NUTATION_MOM') change.noPlaceFor('the angular momentum', field);
  else leaveOutRates(field, change);
  return type.split('/')[0];
}

function metadataIn(old: ScopedBlock, type: string, change: VersionChange): BlockNode {
  const part = partOf(change.plan, 'metadata');
  const isUp = change.plan.table.version === '2.0';
  const [typeField, sequence] = [old.field('ATTITUDE_TYPE'), old.field('EULER_ROT_SEQ')];
  const [a, b] = isUp
    ? framesInOrder(old, 'REF', 'ATTITUDE_DIR', change)
    : [old.field('REF_FRAME_A'), old.field('REF_FRAME_B')];
  if (isUp && type.startsWith('SPIN')) checkSpinFrames([a, b], typeField ?? old.first, change);
  const axes = sequence && (isUp ? sequenceInLetters : sequenceInDigits)(sequence.text);
  const contents = [
    ...old.node.contents.filter((each) => each.kind !== 'field' || !REWRITTEN.has(each.name)),
    ...fieldIn(part, 'REF_FRAME_A', a),
    ...fieldIn(part, 'REF_FRAME_B', b),
    ...fieldIn(part, 'ATTITUDE_TYPE', typeField, type),
    ...(type === 'EULER_ANGLE' ? fieldIn(part, 'EULER_ROT_SEQ', sequence, axes) : []),
    ...(isUp ? [] : fieldIn(part, 'ATTITUDE_DIR', typeField, 'A2B')),
    ...(!isUp && type.startsWith('QUATERNION') ? fieldIn(part, 'QUATERNION_TYPE', typeField, 'LAST') : []),
  ];
  return { ...old.node, contents };
}

/** The old columns that follow the time, in their new order. Version 2.0 has the scalar last. */
function columnOrder(count: number, isScalarFirst: boolean): number[] {
  return Array.from({ length: count }, (_, at) => 1 + (isScalarFirst ? at - (at % 4) + ((at + 1) % 4) : at));
}

function reordered(batch: RecordBatch, order: readonly number[]): RecordBatch {
  const builder = new BatchBuilder();
  for (let record = 0; record < batch.count; record++) {
    builder.begin(batch.layout(record), batch.place(record), batch.time(record));
    for (const column of [0, ...order]) builder.copyCells(batch, record, column, column + 1);
  }
  return builder.take(batch);
}

function segmentIn(segment: ScopedBlock, change: VersionChange): BlockNode {
  const typeField = segment.find('ATTITUDE_TYPE');
  const type = typeField ? sharedType(typeField, change) : '';
  const count = SHARED_TYPES[type];
  const scalar = type.startsWith('QUATERNION') ? segment.find('QUATERNION_TYPE') : undefined;
  const isOrderUnknown =
    type.startsWith('QUATERNION') &&
    change.plan.table.version === '2.0' &&
    !/^(?:FIRST|LAST)$/i.test(scalar?.text ?? '');
  if (!count || isOrderUnknown) {
    const text = `Without a known ${count ? 'QUATERNION_TYPE' : 'ATTITUDE_TYPE'}, the columns cannot be converted.`;
    change.remarks.losses.add('columns', typeField ?? segment.first, text);
    return segment.node;
  }
  const isScalarFirst = scalar?.text.toUpperCase() === 'FIRST';
  if (isScalarFirst)
    change.remarks.notices.add('scalar', scalar, `${change.title} has the scalar last, so the columns move.`);
  const order = columnOrder(count, isScalarFirst);
  const withColumns = withChanged(segment, 'data', ({ node }) => {
    const contents = node.contents.map((each): Content =>
      each.kind === 'records'
        ? recordsOf(withBatches(each.batches, (batch) => reordered(batch, order)))
        : each,
    );
    return [{ ...node, contents }];
  });
  return withChanged(new ScopedBlock(withColumns), 'metadata', (old) => [metadataIn(old, type, change)]);
}

export function aemTerms(message: Message, change: VersionChange): Message {
  return changeBlocks(message, 'segment', (segment) => [segmentIn(segment, change)]);
}
