/** How two files differ. Plain data: but for the offsets, it is the JSON of `ccsds-nav diff`. */

/** What each file says, as it is written; null where it says nothing. */
export interface Change {
  a: string | null;
  b: string | null;
  /** "segment 2". Left out for what a file has only once. */
  where?: string;
  /** In bytes. */
  offsets: { a?: number; b?: number };
}

export interface KeywordChange extends Change {
  keyword: string;
  /** Where the two have the same. Otherwise each value ends in its own. */
  unit?: string;
}

export interface KeywordDifference {
  keywords: KeywordChange[];
  /** The first few data lines that differ. */
  records: Change[];
  /** They do not make two files differ. */
  comments: Change[];
  /** What was assumed or left out. Whole sentences. */
  notes: string[];
}

/** B minus A. The parts are on A's radial, transverse and normal axes, and null where those are not known. */
export interface Separation {
  distance: number;
  radial: number | null;
  alongTrack: number | null;
  crossTrack: number | null;
}

export interface OrbitDifference {
  /** The first and last times that both cover, in A's time system. */
  start: string;
  stop: string;
  timeSystem: string | undefined;
  /** How many times were compared. */
  count: number;
  /** In metres. Each is the greatest in size, with its sign. */
  largest: Separation;
  /** The time of the largest distance. */
  largestAt: string;
  /** The same in sigmas, at the times of one file's covariances. `distance` is that of Mahalanobis. */
  sigmas?: { of: 'a' | 'b'; count: number; largest: Separation };
}
