/** The requests behind "State at Time" and "Transform…". */
import type { EphemerisOptions } from '../api/ephemeris';
import type { EphemerisOutline, StateAtTime } from '../api/state';

export type { EphemerisOutline, StateAtTime } from '../api/state';

export interface EarthChoice {
  /** The text of an IERS finals2000A file. */
  finals?: string;
}

export type TransformChoice = Omit<EphemerisOptions, 'earth'> & EarthChoice;

export interface EphemerisRequests {
  /** What a document's message covers, and the frames and time systems that can be asked for. */
  'ccsdsNav/ephemeris': [
    { uri: string; workDoneToken?: string },
    (EphemerisOutline & { frames: readonly string[]; timeSystems: readonly string[] }) | { problem: string },
  ];
  /** One for each message. `text` is as the command line prints it. `errors` counts those of the document. */
  'ccsdsNav/state': [
    { uri: string; at: string; frame?: string; workDoneToken?: string } & EarthChoice,
    { states: { state: StateAtTime; text: string }[]; refusals: string[]; errors: number },
  ];
}
