/**
 * A message as things to draw. Plain data, which needs no knowledge of CCSDS to show. Lines count from 0, and
 * any text may be the file's own, unescaped.
 */

/** Points in the file's order. Two neighbours may be joined only if they are of the same run. */
export interface Points {
  /** Chooses the colour. */
  pen: number;
  lines: number[];
  runs: number[];
  /** Points were left out. */
  thinned: boolean;
}

export interface Trace extends Points {
  name: string;
  times: number[];
  values: number[];
  /** A point to stand out beside a curve. */
  isMark?: boolean;
}

/** Charts on one clock zoom together. */
export interface Clock {
  /** "UTC" */
  name: string;
  /** Times are seconds since 1970, at 86400 to the day. Otherwise they are plain numbers. */
  dated: boolean;
  /** Plain numbers may be common logarithms, or the negatives of a time that is left. */
  scale?: 'logarithmic' | 'countdown';
  /** A plain number is told to so many digits, followed by the name. */
  digits?: number;
}

export type Interval = [from: number, to: number];

/** By the name of the clock. */
export type Zoom = Record<string, Interval>;

export interface Chart {
  kind: 'chart';
  title: string;
  caption?: string;
  unit?: string;
  clock: Clock;
  /** The values are common logarithms, and are shown as the numbers themselves. */
  logarithmic?: boolean;
  /** The points are computed, so they are not marked one by one. */
  computed?: boolean;
  /** How many significant digits of a value to show, where it is derived from the file's numbers. */
  digits?: number;
  /** The name of a trace is worth showing even if it is the only one. */
  namesMatter?: boolean;
  traces: Trace[];
}

export interface Path extends Points {
  name: string;
  times: number[];
  clock: Clock;
  /** x, y and z of each point in turn. */
  positions: number[];
  /** The point to mark. */
  marked: { index: number; label: string };
}

/** Paths in three dimensions, about one origin and in one set of axes. */
export interface Scene {
  kind: 'scene';
  title: string;
  caption?: string;
  unit: string;
  /** Of the sphere at the origin, if there is one. */
  radius?: number;
  paths: Path[];
}

export interface Spot {
  label: string;
  x: number;
  y: number;
  line: number;
}

/** Ellipses about the origin, which lie along the axes, and a disc. */
export interface Plane {
  kind: 'plane';
  title: string;
  caption?: string;
  unit: string;
  axes: [x: string, y: string];
  origin: Spot;
  ellipses: { label: string; x: number; y: number }[];
  /** The centre of the disc. */
  target: Spot;
  disc?: { label: string; radius: number };
  /** From the target to the origin. */
  arrow: { label: string; line: number };
}

/** A path over the Earth. Longitudes run from -180 to 180, and latitudes are geodetic; both are in degrees. */
export interface GroundTrack extends Points {
  kind: 'map';
  title: string;
  caption?: string;
  clock: Clock;
  times: number[];
  longitudes: number[];
  latitudes: number[];
  /** Points to stand out, such as burns. */
  marks: { index: number; label: string }[];
}

export type Figure = Chart | Scene | Plane | GroundTrack;

export interface Cell {
  text: string;
  line?: number;
}

export interface Table {
  title: Cell;
  /** Over the columns that follow the labels. */
  headings?: Cell[];
  rows: { label: string; cells: Cell[] }[];
}

/** What to know before all else. */
export interface Lead {
  headline: string;
  text: string;
  isWarning: boolean;
  /** The hard-body radius behind it, which the page lets the user change. `source` follows "from". */
  radius?: { metres?: number; source?: string };
}

export interface Preview {
  title: string;
  subtitle: string;
  /** The lines for which this is the message to show. */
  lines: Interval;
  /** In a file of several messages: "Message 2 of 30", and the lines of its neighbours. */
  among?: { text: string; previous?: number; next?: number };
  lead?: Lead;
  figures: Figure[];
  tables: Table[];
  /** What was assumed or left out. Whole sentences. */
  notes: string[];
}
