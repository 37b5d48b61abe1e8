export interface Figure {
  work: string;
  /** Ours, and the baseline's where there is one. */
  measured: string;
  value: number;
  limit: number;
}

export function quantile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

export function ratio(work: string, ours: number, baseline: number, name: string, limit: number): Figure {
  return {
    work,
    measured: `${ours.toFixed(0)} ms; ${name} ${baseline.toFixed(0)} ms`,
    value: ours / baseline,
    limit,
  };
}

/** CCSDS_BENCH_SHARE, such as 0.2, makes a quicker and rougher run: that share of the usual repeats, and three at least. */
export function repeats(usual: number) {
  return Math.max(Math.min(3, usual), Math.round(usual * Number(process.env.CCSDS_BENCH_SHARE ?? 1)));
}
