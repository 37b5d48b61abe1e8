/** The requests that the server answers beyond the standard protocol. The client imports only this file. */
import type { Diagnostic, Range } from 'vscode-languageserver-types';
import type { FormatId } from '../api/convert';
import type { Preview, Zoom } from '../api/editing';
import type { ComparisonRequests } from './comparison-protocol';
import type { DeliveryRequests } from './delivery-protocol';
import type { EphemerisRequests, TransformChoice } from './ephemeris-protocol';
import type { EventsRequests } from './events-protocol';

export type * from '../api/preview';

export type TargetFormat = FormatId;

export interface ConversionChoice {
  to: TargetFormat;
  /** Carry errors over as they are. */
  force?: boolean;
  /** Write namespace-qualified XML. */
  qualified?: boolean;
  /** The type to make, or for a draft, the published format. */
  as?: 'oem' | 'ocm' | 'opm' | 'published';
}

export interface ConversionOutcome {
  /** What was supplied, rounded, moved or left out, each with its place. */
  notices: string[];
  /** Present when nothing was written. */
  refusal?: { reasons: string[]; canForce: boolean };
}

export interface CheckedFile {
  uri: string;
  diagnostics: Diagnostic[];
  /** These count the findings that are not shown too. */
  errors: number;
  warnings: number;
  /** How many findings the configuration accepts. */
  accepted: number;
}

export interface MessageKind {
  type: string;
  version: string;
  encoding: 'kvn' | 'xml';
  /** "Orbit Parameter Message" */
  title: string;
  draft?: string;
}

/** What an open document holds. It has either an encoding, or the title of another format, such as "TLE". */
export type DocumentKind = Omit<MessageKind, 'encoding'> & {
  encoding?: MessageKind['encoding'];
  format?: string;
};

export interface Requests extends DeliveryRequests, ComparisonRequests, EphemerisRequests, EventsRequests {
  'ccsdsNav/convert': [
    { uri: string; workDoneToken?: string } & ConversionChoice & TransformChoice,
    ConversionOutcome & { text?: string },
  ];
  /** Null for a document that is not a CCSDS message. */
  'ccsdsNav/status': [{ uri: string }, DocumentKind | null];
  /** What "New Message" offers; `snippet` is in snippet syntax. */
  'ccsdsNav/templates': [null, (MessageKind & { snippet: string })[]];
  /** The record nearest to a time. */
  'ccsdsNav/findTime': [{ uri: string; time: string }, { range: Range } | { problem: string }];
  /** The message at `line` as figures and tables, with more points within `zoom`. Null if there is none. */
  'ccsdsNav/preview': [{ uri: string; line?: number; zoom?: Zoom; hardBodyRadius?: number }, Preview | null];
  /** Streams files and folders from disk. Reports progress, and can be cancelled. Not in the web host. */
  'ccsdsNav/checkOnDisk': [
    { uris: string[]; workDoneToken?: string },
    { files: CheckedFile[]; passedOver: number; problems: string[] },
  ];
  /** Writes each result beside its source, under a name that is not taken. Otherwise as `checkOnDisk`. */
  'ccsdsNav/convertOnDisk': [
    { uris: string[]; workDoneToken?: string } & ConversionChoice,
    {
      files: (ConversionOutcome & { uri: string; output?: string })[];
      passedOver: number;
      problems: string[];
    },
  ];
}

/** What the server asks of a client that offers it. */
export interface ClientRequests {
  /** A `ccsds-nav.json` that the server cannot read for itself. Null where there is none. */
  'ccsdsNav/readConfiguration': [{ uri: string }, { text: string } | { problem: string } | null];
}

/** The argument of the client's command `ccsdsNav.acceptFinding`. */
export interface FindingToAccept {
  uri: string;
  /** The URI of the `ccsds-nav.json` that applies, if there is one. */
  configuration?: string;
  rule: string;
  /** Empty for a finding that is about no keyword. */
  keywords: readonly string[];
  /** In every file under the configuration, and not only in this one. */
  everywhere: boolean;
}

export interface InitializationOptions {
  /** The client answers `ccsdsNav/readConfiguration`. */
  readsConfigurations?: boolean;
  /** The URI of the rule reference; a diagnostic links to it, with the rule's id as the fragment. */
  rulesPage?: string;
  /** The client's command that opens the list of suggestions, to run after one that leads on to more. */
  suggestCommand?: string;
}
