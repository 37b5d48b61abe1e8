/** A trajectory's figures: the orbit, and height and speed against time. */
import { norm, type Vector } from '../../astro/vector';
import { centreOf, frameOf, settingOf } from '../../model/views/setting';
import type { Block } from '../../reading/events';
import type { Board } from './board';
import { earthFixing, GroundTrackBuilder } from './ground-track';
import type { Clock } from './model';
import type { PathBuilder } from './path';
import type { TraceBuilder } from './trace';

type AddPosition = (offset: number, time: number, position: Vector) => void;

/** Undefined unless the block is about the Earth, and goes on with the board's track or begins it. */
function groundTrackFor(
  board: Board,
  block: Block,
  clock: Clock,
  name: string,
  computed?: { how: string; frame?: string },
): AddPosition | undefined {
  const { body, barycentre } = settingOf(block);
  const known = board.groundTrack;
  if (
    body?.name !== 'the Earth' ||
    barycentre ||
    (known && (known.name !== name || known.clock.name !== clock.name))
  )
    return undefined;
  const toEarthFixed = earthFixing(block, clock, computed?.frame ?? frameOf(block), board.orientation);
  if (!toEarthFixed) return undefined;
  const track = (board.groundTrack ??= new GroundTrackBuilder(
    name,
    clock,
    body,
    board.zoom[clock.name],
    computed?.how,
  ));
  return (offset, time, position) => track.add(block, offset, time, position, toEarthFixed);
}

export class Motion {
  readonly path: PathBuilder | undefined;
  private readonly height: TraceBuilder | undefined;
  private readonly speed: TraceBuilder | undefined;
  private readonly overGround: AddPosition | undefined;
  private readonly surface: number;

  /** `computed` is for states that the file does not hold. */
  constructor(
    board: Board,
    private readonly block: Block,
    clock: Clock,
    computed?: { how: string; frame?: string },
  ) {
    const { body } = settingOf(block);
    const centre = body?.name ?? centreOf(block) ?? 'an unnamed centre';
    const frame = computed?.frame ?? frameOf(block) ?? 'an unnamed frame';
    const name = block.field('TRAJ_ID')?.text || block.find('OBJECT_NAME')?.text || 'Trajectory';
    const caption = computed ? `${frame}; ${computed.how}` : frame;
    const scene = { title: `Orbit about ${centre}`, caption, unit: 'km', radius: body?.equatorialRadius };
    const chart = { clock, computed: computed !== undefined, digits: computed ? 7 : 10 };
    this.surface = body && body.name !== 'the Sun' ? body.equatorialRadius : 0;
    const height = this.surface
      ? { title: 'Height', caption: `above the equatorial radius of ${centre}` }
      : { title: 'Distance', caption: `from ${centre}` };
    this.path = board.path(scene, name, clock);
    this.overGround = groundTrackFor(board, block, clock, name, computed);
    this.height = board.trace({ ...chart, ...height, unit: 'km' }, name);
    this.speed = board.trace(
      { ...chart, title: 'Speed', caption: `relative to ${centre}, in ${frame}`, unit: 'km/s' },
      name,
    );
  }

  add(offset: number, time: number, position: Vector, velocity?: Vector): void {
    const { block } = this;
    this.path?.add(block, offset, time, position);
    this.overGround?.(offset, time, position);
    this.height?.add(block, offset, time, norm(position) - this.surface);
    if (velocity) this.speed?.add(block, offset, time, norm(velocity));
  }
}
