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
