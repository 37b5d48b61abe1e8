/** What `check` found in one file, and the forms that it is printed in. */
import type { Range } from '../../document/locate';
import type { ReadResult } from '../../document/read';
import type { Source } from '../../document/source';

export interface FileReport {
  path: string;
  /** Open only during the call. */
  source: Source;
  result: ReadResult;
  /** Of each finding. */
  ranges: Range[];
}

export interface Reporter {
  file(report: FileReport): void;
  /** With what kept files from being checked. Standard error has had that already. */
  end(problems: readonly string[]): void;
}

export type Print = (text: string) => void;
