/** Each segment of an OEM as a trajectory of an OCM. */
import type { Block, Comment, DataRecord, Field, Listener } from '../../message/model';
import type { Remarks } from '../notes';
import type { History, Values } from './history';
import { isInSegment, strayComment, valuesOf, type Outline } from './outline';

export const STATE_UNITS = 'km, km, km, km/s, km/s, km/s';
const COLUMNS_WITHOUT_ACCELERATION = 7;

export class Trajectories implements Listener {
  private metadata: Values = {};
  /** Of the lines in the open trajectory. */
  private columns = 0;

  constructor(
    private readonly history: History,
    private readonly outline: Outline,
    private readonly remarks?: Remarks,
  ) {}

  openBlock(block: Block): void {
    if (block.group.id === 'metadata') this.metadata = valuesOf(block);
  }

  comment({ text }: Pick<Comment, 'text'>, block: Block): void {
    if (isInSegment(block) && block.group.id !== 'covarianceMatrix') this.history.comment(text);
  }

  field(field: Field, block: Block): void {
    const text = strayComment(field);
    if (text !== undefined) this.comment({ text }, block);
  }

  record(record: DataRecord): void {
    if (record.count !== this.columns) this.open(record);
    this.history.add(record);
  }

  closeBlock({ group, first }: Block): void {
    if (group.id !== 'segment') return;
    if (this.columns === 0)
      this.remarks?.losses.add('no states', first, 'A segment without states has no place in an OCM.');
    this.history.close();
    this.columns = 0;
  }

  private open(record: DataRecord): void {
    const { metadata, outline, history } = this;
    if (this.columns > 0) {
      const text = 'Accelerations start or stop here, so a new trajectory begins: its lines must be alike.';
      this.remarks?.notices.add('columns', record, text);
    } else if (outline.segments > 1) {
      const changed = ['OBJECT_NAME', 'OBJECT_ID'].filter((name) => metadata[name] !== outline.first[name]);
      for (const name of [...changed, 'START_TIME', 'STOP_TIME'])
        history.comment(`${name} = ${metadata[name] ?? ''}`);
    }
    this.columns = record.count;
    const hasAcceleration = record.count > COLUMNS_WITHOUT_ACCELERATION;
    history.open({
      ...metadata,
      TRAJ_REF_FRAME: metadata.REF_FRAME,
      TRAJ_FRAME_EPOCH: metadata.REF_FRAME_EPOCH,
      TRAJ_TYPE: hasAcceleration ? 'CARTPVA' : 'CARTPV',
      TRAJ_UNITS: `[${STATE_UNITS}${hasAcceleration ? ', km/s**2'.repeat(3) : ''}]`,
    });
  }
}
