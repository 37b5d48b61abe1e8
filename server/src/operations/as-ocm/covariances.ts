/** A segment's covariance matrices as the histories of an OCM. Both give the lower triangle, row by row. */
import { otherUnitOf } from '../../formats/other-unit';
import { blockOf, fieldsOf, recordsOf } from '../../model/build';
import { sequence, type BlockNode } from '../../model/message';
import { rangesOf } from '../../model/ranges';
import { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Comment, Field } from '../../reading/events';
import type { Part } from '../../reading/plan';
import { timeOf } from '../../reading/values';
import type { RecordLayout, Records } from '../../standards/table';
import { compareInstants, type Instant } from '../../values/instant';
import { commentsAmong, givenIn, metadataOf, STATE_UNITS, withMandatory } from './oem-parts';

/** Neighbouring matrices in one frame and in rising time. */
interface History {
  from: number;
  until: number;
  frame: string | undefined;
  comments: Comment[];
}

export function matricesOf(segment: ScopedBlock): Iterable<ScopedBlock> {
  return sequence(() => segment.each('covarianceMatrix'));
}

/** The epoch and the 21 entries, if each is one value. */
export function cellsOf(matrix: ScopedBlock): Field[] | undefined {
  const fields = matrix.group.children.flatMap((row) =>
    row.kind === 'keyword' && row.required ? [matrix.field(row.name)] : [],
  );
  return fields.every((field): field is Field => /^\S+$/.test(field?.text ?? '')) ? fields : undefined;
}

function* historiesIn(segment: ScopedBlock, stateFrame: string | undefined): Generator<History> {
  let history: History | undefined;
  let last: Instant | undefined;
  for (const matrix of matricesOf(segment)) {
    // An OCM's covariance does not follow its trajectory's frame, so the frame is always written.
    const frame = matrix.field('COV_REF_FRAME')?.text || stateFrame;
    const time = timeOf(matrix.field('EPOCH'), matrix);
    if (!history || history.frame !== frame || (time && last && compareInstants(time, last) <= 0)) {
      if (history) yield history;
      const from: number = history?.until ?? 0;
      history = { from, until: from, frame, comments: [] };
    }
    last = time;
    history.until++;
    for (const comment of commentsAmong(matrix.node.contents)) history.comments.push(comment);
  }
  if (history) yield history;
}

function* linesOf(matrices: Iterable<ScopedBlock>, layout: RecordLayout): Generator<RecordBatch> {
  const builder = new BatchBuilder();
  for (const matrix of matrices) {
    const cells = cellsOf(matrix) ?? [];
    builder.begin(layout, matrix, timeOf(cells[0], matrix));
    for (const cell of cells) builder.addText(cell.text, undefined, otherUnitOf(cell));
    if (builder.isFull) yield builder.take();
  }
  if (builder.count > 0) yield builder.take();
}

export function* covariancesOf(segment: ScopedBlock, part: Part): Generator<BlockNode> {
  const { REF_FRAME, REF_FRAME_EPOCH } = givenIn(metadataOf(segment));
  const records = part.group.children.find((child): child is Records => child.kind === 'records')!;
  const rangeOf = rangesOf(matricesOf(segment));
  for (const { from, until, frame, comments } of historiesIn(segment, REF_FRAME?.text)) {
    const values = {
      COV_REF_FRAME: frame,
      COV_FRAME_EPOCH: frame?.toUpperCase() === REF_FRAME?.text.toUpperCase() ? REF_FRAME_EPOCH : undefined,
      COV_TYPE: 'CARTPV',
      COV_ORDERING: 'LTM',
      COV_UNITS: `[${STATE_UNITS}]`,
    };
    const head = blockOf(part, segment, [
      ...comments,
      ...fieldsOf(part, withMandatory(part, values), segment),
    ]);
    const [layout] = records.layouts(new ScopedBlock(head));
    const lines = sequence(() => linesOf(rangeOf(from, until), layout));
    yield { ...head, contents: [...head.contents, recordsOf(lines)] };
  }
}
