/** Manoeuvres in another frame. One that is tied to the orbit or the spacecraft needs no change. */
import { AstroError } from '../../astro/errors';
import { transformVector } from '../../astro/transforms/transform';
import type { Vector } from '../../astro/vector';
import type { Remarks } from '../../formats/notes';
import { ComputedBatchBuilder, fixedText } from '../../model/computed-cells';
import { withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { readAll } from '../../model/views/printed';
import type { RecordBatch } from '../../reading/batch';
import { numberOf } from '../../reading/values';
import { compositionOf } from '../../standards/ocm/maneuver-lines';
import type { Task } from '../../values/task';
import { mapBatches, withRecords } from './changes';
import { isCelestial, isEarthFixed, isInFrame, type FrameChange, type NamedFrame } from './frame-change';

const DELTA_V = ['MAN_DV_1', 'MAN_DV_2', 'MAN_DV_3'];
const VECTORS = ['ACC', 'DV', 'THR', 'DEPLOY_DV'];
const DECIMALS = 15;

export function maneuverMethod(from: string | undefined, to: string): string {
  return `Manoeuvre turned from ${from} to ${to} by ccsds-nav.`;
}

/** A steady push in one of them is not steady in the other. */
function turnApart(from: NamedFrame, to: NamedFrame): boolean {
  return isEarthFixed(from) !== isEarthFixed(to);
}

function noteLasting(block: ScopedBlock, from: NamedFrame, to: string, { notices }: Remarks): void {
  const text = `This manoeuvre stays in ${from.frame}, as its MAN_REF_FRAME says: it lasts a while, and has no one direction in ${to}.`;
  notices.add('lasting', block.field('MAN_REF_FRAME') ?? block, text);
}

/** An OPM's. Undefined if it stays as it is. */
export function maneuverInFrame(
  block: ScopedBlock,
  frame: string,
  change: FrameChange,
  remarks: Remarks,
): BlockNode | undefined {
  const history = new History(block);
  const name = block.value('MAN_REF_FRAME');
  const isStates = name === block.value('REF_FRAME');
  const own = { frame: name, frameEpoch: isStates ? history.dateNamed('REF_FRAME_EPOCH') : undefined };
  if (!isCelestial(own) || isInFrame(own, frame)) return undefined;
  if (change.haveSameAxes(own, { frame })) return withValues(block.node, { MAN_REF_FRAME: frame });
  if (numberOf(block.field('MAN_DURATION')) !== 0 && turnApart(own, { frame })) {
    if (!change.haveSameAxes(own, { frame: name }))
      throw new AstroError(
        `A manoeuvre that lasts a while cannot follow from ${name} of an epoch to ${frame}.`,
      );
    noteLasting(block, own, frame, remarks);
    return undefined;
  }
  const [time, readings] = [history.dateNamed('MAN_EPOCH_IGNITION'), readAll(block, DELTA_V)];
  if (!time || !readings) throw new AstroError('A manoeuvre needs its time and all three components.');
  const transform = change.transformer(own, { frame }).at(change.secondsOf(time));
  const turned = transformVector(transform, [readings[0].value, readings[1].value, readings[2].value]);
  const texts = DELTA_V.map((each, axis): [string, string] => [each, fixedText(turned[axis], DECIMALS)]);
  return withValues(block.node, { MAN_REF_FRAME: frame, ...Object.fromEntries(texts) });
}

/** The column of each vector's X, which Y and Z follow. */
function vectorColumns(composition: readonly string[]): number[] {
  return VECTORS.flatMap((vector) => {
    const columns = ['X', 'Y', 'Z'].map((axis) => composition.indexOf(`${vector}_${axis}`));
    if (columns.every((column) => column < 0)) return [];
    if (columns.every((column, axis) => column > 0 && column === columns[0] + axis)) return columns[0];
    throw new AstroError(
      `A manoeuvre cannot be transformed without ${vector}_X, ${vector}_Y and ${vector}_Z in a row.`,
    );
  });
}

/** Whether any line gives a thrust, an acceleration or a duration. */
function* isLasting(block: ScopedBlock, composition: readonly string[]): Task<boolean> {
  if (composition.includes('ACC_X') || composition.includes('THR_X')) return true;
  const column = composition.indexOf('MAN_DURA');
  for (const batch of column < 0 ? [] : block.batches) {
    for (let record = 0; record < batch.count; record++) if (batch.number(record, column) !== 0) return true;
    yield batch.end;
  }
  return false;
}

/** An OCM's `man` block. Undefined if it stays as it is. */
export function* maneuverLinesInFrame(
  block: ScopedBlock,
  frame: string,
  change: FrameChange,
  remarks: Remarks,
): Task<BlockNode | undefined> {
  const history = new History(block);
  const own = { frame: block.value('MAN_REF_FRAME'), frameEpoch: history.dateNamed('MAN_FRAME_EPOCH') };
  if (!isCelestial(own) || isInFrame(own, frame)) return undefined;
  const values = { MAN_REF_FRAME: frame, MAN_FRAME_EPOCH: undefined };
  if (change.haveSameAxes(own, { frame })) return withValues(block.node, values);
  const composition = compositionOf(block);
  if (turnApart(own, { frame }) && (yield* isLasting(block, composition))) {
    noteLasting(block, own, frame, remarks);
    return undefined;
  }
  if (block.has('DC_REF_DIR')) throw new AstroError(`A duty cycle's DC_REF_DIR cannot follow to ${frame}.`);
  const [columns, transformer] = [vectorColumns(composition), change.transformer(own, { frame })];
  const turn = (builder: ComputedBatchBuilder, batch: RecordBatch, record: number): void => {
    const transform = transformer.at(change.secondsOf(history.dateAt(batch, record)));
    builder.beginAs(batch, record);
    for (let column = 1; column < batch.width(record); column++) {
      if (!columns.includes(column)) builder.copyCells(batch, record, column, column + 1);
      else {
        const at = (axis: number): number => batch.number(record, column + axis);
        const vector: Vector = [at(0), at(1), at(2)];
        for (const value of transformVector(transform, vector)) builder.addFixed(value, DECIMALS);
        column += 2;
      }
    }
  };
  const batches = mapBatches(block.batches, () => (batch) => {
    const builder = new ComputedBatchBuilder();
    for (let record = 0; record < batch.count; record++) turn(builder, batch, record);
    return builder.take(batch);
  });
  return withValues(withRecords(block, batches).node, values);
}
