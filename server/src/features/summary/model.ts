/** What a message says, in brief. Plain data: but for the offsets, it is the JSON of `ccsds-nav inspect`. */
import type { FormatId } from '../../formats';
import type { Burn, BurnSearch } from '../../operations/burns/model';
import type { ConjunctionReport } from '../../operations/conjunction/report';
import type { Encoding, MessageType } from '../../standards/table';

export interface TimeSpan {
  startTime: string;
  stopTime: string;
  /** Left out where the time system does not count seconds. */
  seconds?: number;
}

export interface Orbit {
  /** To stand in a sentence: "the Earth". */
  body: string;
  /** Osculating elements are those of the first state. */
  elements: 'osculating' | 'mean';
  /** In km above the equatorial radius, whatever the body. An open orbit has no apogee and no period. */
  perigee: number;
  apogee?: number;
  /** km */
  semiMajorAxis: number;
  eccentricity: number;
  /** s */
  period?: number;
  /** In degrees, to the equator of the frame. */
  inclination: number;
}

/** In seconds. */
export interface Steps {
  /** The median, to within a tenth. */
  usual: number;
  least: number;
  most: number;
}

/** Steps about twice as long as the usual one and as both their neighbours, or longer. */
export interface Gaps {
  count: number;
  longest?: { seconds: number; after: string };
}

/** The records of one block, or of one TDM keyword or NHM mnemonic in it. */
export interface Series {
  /** The byte offset of its block. */
  offset: number;
  name: string;
  records: number;
  span?: TimeSpan;
  step?: Steps;
  gaps?: Gaps;
}

export interface SegmentSummary {
  /** In bytes. */
  offset: number;
  /** For a TDM, its participants. */
  object?: string;
  objectId?: string;
  center?: string;
  frame?: string;
  timeSystem?: string;
  /** Of a single state or attitude. */
  epoch?: string;
  /** Of the records, whatever the metadata say. */
  span?: TimeSpan;
  /** Seconds since the last record of the OEM or AEM segment before, where that is more than none. */
  gapBefore?: number;
  records: number;
  series: Series[];
  orbit?: Orbit;
  maneuvers?: number;
  covariances?: number;
  /** A few keywords that tell what kind of data these are, as written. */
  keywords: Record<string, string>;
}

export type Conjunction = ConjunctionReport;

export interface MessageSummary {
  /** In bytes. */
  offset: number;
  type: MessageType;
  version: string;
  encoding?: Encoding;
  /** Of a source that is neither KVN nor XML, in place of `encoding`. */
  format?: FormatId;
  title: string;
  originator?: string;
  creationDate?: string;
  messageId?: string;
  /** In all its segments. */
  records: number;
  conjunction?: Conjunction;
  /** Of an OEM, an OCM or an OPM, where they were asked for. Earliest first. */
  burns?: Burn[];
  burnSearch?: BurnSearch;
  segments: SegmentSummary[];
}
