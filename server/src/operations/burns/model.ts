/** The burns of a message. Plain data: but for the offsets, it is part of the JSON of `ccsds-nav inspect`. */
import type { Vector } from '../../astro/vector';
import type { Instant } from '../../values/instant';

/** In m/s and s. */
export interface Burn {
  /** The start of a stated burn; the middle of one that is only found. */
  epoch: string;
  /** Null for a stated burn whose size does not follow from its own lines. */
  deltaV: number | null;
  source: 'stated' | 'found' | 'both';
  /** That of `components`, which is RTN for a burn that is only found. */
  frame: string | null;
  components: Vector | null;
  /** As it is stated. */
  duration?: number;
  /** What the states show: the last before the burn, the first after it, and the change that gravity does not explain. */
  found?: { start: string; stop: string; deltaV: number; components: Vector };
  /** In bytes. */
  offset: number;
}

export interface BurnSearch {
  /** In m/s and m/s**2. A burn that reaches both is found wherever the states were searched. Null if none were. */
  smallestVisible: { deltaV: number; acceleration: number } | null;
  /** What was not searched or listed. Whole sentences. */
  notes: string[];
}

/** A burn with its times as values. */
export interface TimedBurn {
  burn: Burn;
  epoch: Instant;
  start: Instant;
  stop: Instant;
}

export const METRES_PER_KM = 1000;
