/** What the library's operations take and give. A report also has the other fields of the command line's JSON. */
import type { Message, MessageOf } from './table-types';
import type { ForceOptions } from './types';

export type Form = 'oem' | 'ocm' | 'opm' | 'published';

export type Transformed<As extends Form | undefined> = As extends 'oem' | 'ocm' | 'opm'
  ? MessageOf<Uppercase<As>>
  : Message;

export interface EarthOptions {
  /** The text of an IERS finals2000A file, in place of the built-in Earth orientation. */
  readonly eop?: string;
}

/** Each is the flag of `ccsds-nav convert` that has the same name. */
export interface TransformOptions<As extends Form | undefined = Form | undefined>
  extends ForceOptions, EarthOptions {
  readonly as?: As;
  readonly toVersion?: string;
  readonly frame?: string;
  readonly covarianceFrame?: string;
  readonly timeSystem?: string;
  /** In the time system of the input. */
  readonly start?: string;
  readonly stop?: string;
  /** In seconds. */
  readonly step?: number;
  /** Values to give or replace, by keyword. An empty one removes its keyword. */
  readonly set?: Readonly<Record<string, string>>;
}

/** A file that passes its receiver's profile. */
export interface Delivered {
  /** With its extension. Undefined if the profile asks for no name. */
  readonly name: string | undefined;
  /** In the encoding that the profile asks for, or else in that of the input. */
  readonly text: string;
  /** What was done, as sentences. */
  readonly steps: readonly string[];
}

export interface ConjunctionOptions {
  /** Of both objects of a CDM together, in metres. It overrides the message's own. */
  readonly hardBodyRadius?: number;
}

/** In metres and seconds. What cannot be computed is null, and `notes` say why. */
export interface Conjunction {
  /** The probability to act on. */
  readonly recommended: { readonly probability: number; readonly method: string } | null;
  /** Why that one, or why none. */
  readonly reason: string;
  readonly missDistance: number | null;
  readonly relativeSpeed: number | null;
  readonly hardBodyRadius: number | null;
  readonly probability: Readonly<Record<'disc' | 'square' | 'threeD' | 'maximum', number | null>>;
  readonly twoDHolds: boolean | null;
  readonly diluted: boolean | null;
  readonly notes: readonly string[];
}

export interface SegmentSummary {
  readonly object?: string;
  readonly objectId?: string;
  readonly center?: string;
  readonly frame?: string;
  readonly timeSystem?: string;
  /** Of the records, whatever the metadata say. */
  readonly span?: { readonly startTime: string; readonly stopTime: string; readonly seconds?: number };
  readonly records: number;
  /** In km above the equatorial radius, seconds and degrees. An open orbit has no apogee and no period. */
  readonly orbit?: {
    readonly perigee: number;
    readonly apogee?: number;
    readonly period?: number;
    readonly eccentricity: number;
    readonly inclination: number;
  };
}

/** One message, as in `ccsds-nav inspect --format json`. */
export interface Summary {
  readonly type: string;
  readonly version: string;
  readonly records: number;
  readonly conjunction?: Conjunction;
  readonly segments: readonly SegmentSummary[];
}

/** In metres. What is not known is null. */
export interface EventMessage {
  /** The option `path` with which it was read, or the path of its file. */
  readonly path: string;
  readonly messageId: string | null;
  readonly creationDate: string | null;
  readonly missDistance: number | null;
  readonly probability: Readonly<Record<'stated' | 'disc' | 'threeD', number | null>>;
}

export interface ConjunctionEvent {
  /** Designators. */
  readonly objects: readonly [string, string];
  readonly tca: string;
  /** That of the newest message. It is the stated one only where none can be computed. */
  readonly risk: { readonly probability: number; readonly method: string } | null;
  readonly trend: 'rising' | 'falling' | 'steady' | null;
  /** The oldest first. */
  readonly messages: readonly EventMessage[];
}

/** As `ccsds-nav events --format json`. */
export interface Events {
  /** The riskiest first. */
  readonly events: readonly ConjunctionEvent[];
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
}

/** Two texts as they are written; null where a side says nothing. */
export interface Change {
  readonly a: string | null;
  readonly b: string | null;
  /** "segment 2". Left out for what a side has only once. */
  readonly where?: string;
}

/** As `ccsds-nav diff --format json`. */
export interface Difference {
  /** Whether any keyword or record differs in meaning. */
  readonly differs: boolean;
  readonly keywords: readonly (Change & { readonly keyword: string })[];
  /** The first few that differ. */
  readonly records: readonly Change[];
  readonly comments: readonly Change[];
  /** Null unless both sides are trajectories that can be compared. */
  readonly orbit: {
    readonly start: string;
    readonly stop: string;
    /** In metres: B minus A, on A's axes. Each is the greatest in size over the common span. */
    readonly largest: { readonly distance: number } & Readonly<
      Record<'radial' | 'alongTrack' | 'crossTrack', number | null>
    >;
  } | null;
  /** Why two trajectories could not be compared. */
  readonly problem?: string;
  /** What was assumed or left out. */
  readonly notes: readonly string[];
}

export interface StateOptions extends EarthOptions {
  /** The default is the message's own. */
  readonly frame?: string;
}

export interface State {
  readonly epoch: string;
  readonly timeSystem: string | null;
  /** How it was found. */
  readonly method: string;
  /** What else to know of it, such as a loss of accuracy. */
  readonly notes: readonly string[];
}

/** In km and km/s. */
export interface OrbitState extends State {
  readonly frame: string | null;
  readonly position: readonly number[];
  /** Null where a lone position gives none. */
  readonly velocity: readonly number[] | null;
}

export interface AttitudeState extends State {
  readonly fromFrame: string | null;
  readonly toFrame: string | null;
  /** Q1, Q2, Q3, QC. */
  readonly quaternion: readonly number[];
}

export type StateOf<Each extends Message> = Each extends { type: 'APM' | 'AEM' | 'ACM' }
  ? AttitudeState
  : OrbitState;
