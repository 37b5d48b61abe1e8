/** The request behind "Compare with…". */
import type { Comparison } from '../api/comparison';
import type { Zoom } from '../api/editing';
import type { EarthChoice } from './ephemeris-protocol';

export type * from '../api/comparison';

/** Without `text`, it is the document that the server has open, or else the file on disk. */
export interface ComparedFile {
  uri: string;
  text?: string;
}

export interface ComparisonRequests {
  /** Reports progress, and can be cancelled. `unread` says why the file of that `side`, 0 or 1, cannot be compared. */
  'ccsdsNav/compare': [
    { a: ComparedFile; b: ComparedFile; zoom?: Zoom; workDoneToken?: string } & EarthChoice,
    { comparison: Comparison } | { unread: string; side: 0 | 1 },
  ];
}
