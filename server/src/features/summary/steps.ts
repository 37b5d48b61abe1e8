import { copyInstant, type Instant } from '../../values/instant';
import type { Steps } from './model';

/** A little under two, so that one missing record counts. */
const GAP_RATIO = 1.9;
const BINS_PER_OCTAVE = 8;

interface Bin {
  /** The first step that fell in it. */
  seconds: number;
  count: number;
  /** How many were much longer than their neighbours. */
  peaks: number;
}

export interface StepStatistics {
  step: Steps;
  gaps: number;
  longestGap: { seconds: number; after: Instant } | undefined;
}

/** The steps between records, in a histogram whose size does not grow with their number. */
export class StepCounter {
  private readonly bins = new Map<number, Bin>();
  private bin: Bin | undefined;
  private least = Infinity;
  private most = 0;
  private last = 0;
  /** Where the last step began, if it was much longer than the one before. */
  private roseAfter: Instant | undefined;
  private longest: StepStatistics['longestGap'];

  add(seconds: number, after: Instant): void {
    if (this.last >= GAP_RATIO * seconds) this.countPeak();
    this.roseAfter = seconds >= GAP_RATIO * this.last ? copyInstant(after) : undefined;
    if (!this.bin || seconds !== this.last) {
      const index = Math.round(Math.log2(seconds) * BINS_PER_OCTAVE);
      this.bin = this.bins.get(index) ?? { seconds, count: 0, peaks: 0 };
      this.bins.set(index, this.bin);
      this.least = Math.min(this.least, seconds);
      this.most = Math.max(this.most, seconds);
    }
    this.bin.count++;
    this.last = seconds;
  }

  finish(): StepStatistics | undefined {
    this.countPeak();
    const bins = [...this.bins.values()].sort((a, b) => a.seconds - b.seconds);
    let remaining = bins.reduce((sum, { count }) => sum + count, 0) / 2;
    const usual = bins.find(({ count }) => (remaining -= count) <= 0)?.seconds;
    if (usual === undefined) return undefined;
    const gaps = bins.reduce((sum, bin) => sum + (bin.seconds >= GAP_RATIO * usual ? bin.peaks : 0), 0);
    return {
      step: { usual, least: this.least, most: this.most },
      gaps,
      longestGap: gaps > 0 ? this.longest : undefined,
    };
  }

  private countPeak(): void {
    if (!this.roseAfter || !this.bin) return;
    this.bin.peaks++;
    if (this.last > (this.longest?.seconds ?? 0))
      this.longest = { seconds: this.last, after: this.roseAfter };
    this.roseAfter = undefined;
  }
}
