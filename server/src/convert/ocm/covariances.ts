/** An OEM's covariance matrices as the histories of an OCM. Both give the lower triangle, row by row. */
import type { Block, Comment, Field, Listener } from '../../message/model';
import { timeOf } from '../../message/values';
import { compareInstants, type Instant } from '../../values/instant';
import type { Notes } from '../notes';
import { otherUnitOf } from '../other-unit';
import type { Cells, History, Values } from './history';
import { strayComment, valuesOf } from './outline';
import { STATE_UNITS } from './trajectories';

const MATRIX = 'covarianceMatrix';
const NO_OFFSETS = new Int32Array(0);

function cellsOf(fields: readonly Field[]): Cells {
  return {
    count: fields.length,
    bytes: undefined,
    starts: NO_OFFSETS,
    ends: NO_OFFSETS,
    text: (column) => fields[column].text,
    otherUnit: (column) => otherUnitOf(fields[column]),
  };
}

export class Covariances implements Listener {
  private metadata: Values = {};
  /** The last matrix of the open history. */
  private last: { frame: string | undefined; time: Instant | undefined } | undefined;

  constructor(
    private readonly history: History,
    private readonly losses?: Notes,
  ) {}

  openBlock(block: Block): void {
    if (block.group.id === 'metadata') this.metadata = valuesOf(block);
  }

  comment({ text }: Pick<Comment, 'text'>, { group }: Block): void {
    if (group.id === MATRIX) this.history.comment(text);
  }

  field(field: Field, block: Block): void {
    const text = strayComment(field);
    if (text !== undefined) this.comment({ text }, block);
  }

  closeBlock(block: Block): void {
    if (block.group.id === MATRIX) this.addMatrix(block);
    else if (block.group.id === 'segment') {
      this.history.close();
      this.last = undefined;
    }
  }

  private addMatrix(block: Block): void {
    const { metadata, last } = this;
    const fields = block.group.children.flatMap((row) =>
      row.kind === 'keyword' && row.required ? [block.field(row.name)] : [],
    );
    if (!fields.every((field): field is Field => field !== undefined && /^\S+$/.test(field.text))) {
      this.losses?.add('matrix', block.first, 'A covariance line needs the epoch and all 21 entries.');
      return;
    }
    // An OCM's covariance does not follow its trajectory's frame, so the frame is always written.
    const frame = block.field('COV_REF_FRAME')?.text || metadata.REF_FRAME;
    const time = timeOf(fields[0], block);
    const goesBack = time && last?.time && compareInstants(time, last.time) <= 0;
    if (!last || last.frame !== frame || goesBack) {
      const isStateFrame = frame?.toUpperCase() === metadata.REF_FRAME?.toUpperCase();
      this.history.open({
        COV_REF_FRAME: frame,
        COV_FRAME_EPOCH: isStateFrame ? metadata.REF_FRAME_EPOCH : undefined,
        COV_TYPE: 'CARTPV',
        COV_ORDERING: 'LTM',
        COV_UNITS: `[${STATE_UNITS}]`,
      });
    }
    this.last = { frame, time };
    this.history.add(cellsOf(fields));
  }
}
