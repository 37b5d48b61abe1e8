/** The burns that an OPM or an OCM states. */
import { add, norm, scale, type Vector } from '../../astro/vector';
import type { Block, DataRecord } from '../../reading/events';
import { numberOf, timeOf } from '../../reading/values';
import { copyInstant, type Instant } from '../../values/instant';
import { addSeconds, dateOf, secondsBetween, writeTime } from '../../values/time-arithmetic';
import { METRES_PER_KM, type TimedBurn } from './model';

/** In seconds: lines that follow each other this closely are one burn. */
const CONTIGUOUS = 1e-3;

function statedBurn(
  block: Block,
  offset: number,
  start: Instant,
  duration: number,
  components: Vector | null,
): TimedBurn {
  const system = block.value('TIME_SYSTEM');
  const frame = block.value('MAN_REF_FRAME') ?? null;
  const deltaV = components && norm(components);
  return {
    burn: {
      epoch: writeTime(start, 3, system),
      deltaV,
      source: 'stated',
      frame,
      components,
      duration,
      offset,
    },
    epoch: start,
    start,
    stop: addSeconds(start, duration, system),
  };
}

function inMetres(kilometres: number[], factor = 1): Vector | null {
  const [x, y, z] = kilometres;
  return Number.isFinite((x + y + z) * factor) ? scale([x, y, z], factor * METRES_PER_KM) : null;
}

/** From an OPM's `maneuverParameters`. */
export function parameterBurn(block: Block): TimedBurn | undefined {
  const field = block.field('MAN_EPOCH_IGNITION');
  const start = timeOf(field, block);
  const components = inMetres([1, 2, 3].map((axis) => numberOf(block.field(`MAN_DV_${axis}`)) ?? NaN));
  const duration = Math.max(0, numberOf(block.field('MAN_DURATION')) ?? 0);
  return start && statedBurn(block, field!.start, start, duration, components);
}

/** Gathers the lines of an OCM's `man` block. Deployments are no burns. */
export class ManeuverLines {
  private open: TimedBurn | undefined;
  private readonly epoch: Instant | undefined;
  private readonly system: string | undefined;

  constructor(
    readonly block: Block,
    private readonly onBurn: (burn: TimedBurn) => void,
  ) {
    this.epoch = timeOf(block.find('EPOCH_TZERO'), block);
    this.system = block.value('TIME_SYSTEM');
  }

  add(record: DataRecord): void {
    const { block, epoch, open, system } = this;
    const columnOf = (name: string): number => record.layout.columns.findIndex((each) => each.name === name);
    const vector = (prefix: string): number[] | undefined => {
      const columns = ['X', 'Y', 'Z'].map((axis) => columnOf(`${prefix}_${axis}`));
      return columns.includes(-1) ? undefined : columns.map((column) => record.values[column]);
    };
    const [change, acceleration, thrust] = ['DV', 'ACC', 'THR'].map(vector);
    const push = change ?? acceleration ?? thrust;
    if (!record.complete || !push?.some(Boolean) || (record.time.relative && !epoch)) return this.finish();
    const start =
      epoch && record.time.relative ? dateOf(record.time, epoch, system) : copyInstant(record.time);
    const duration = columnOf('MAN_DURA') < 0 ? NaN : record.values[columnOf('MAN_DURA')];
    const components = this.componentsOf(change, acceleration, duration);
    const seconds = duration > 0 ? duration : 0;
    if (!open?.burn.duration || Math.abs(secondsBetween(open.stop, start, system)) > CONTIGUOUS) {
      this.finish();
      this.open = statedBurn(block, record.start, start, seconds, components);
      return;
    }
    const { offset, components: before, duration: past } = open.burn;
    this.open = statedBurn(
      block,
      offset,
      open.start,
      past + seconds,
      before && components && add(before, components),
    );
  }

  finish(): void {
    if (this.open) this.onBurn(this.open);
    this.open = undefined;
  }

  /** Thrust needs a mass, and a duty cycle its pulses, so neither gives a size. */
  private componentsOf(
    change: number[] | undefined,
    acceleration: number[] | undefined,
    duration: number,
  ): Vector | null {
    if (!this.hasOwnUnits) return null;
    if (change) return inMetres(change);
    const isContinuous = (this.block.value('DC_TYPE') ?? 'CONTINUOUS') === 'CONTINUOUS';
    return acceleration && isContinuous ? inMetres(acceleration, duration) : null;
  }

  /** A list of units in metres leaves the numbers in doubt. */
  private get hasOwnUnits(): boolean {
    return !/(?:^|[[, ])M\/S/.test(this.block.value('MAN_UNITS') ?? '');
  }
}
