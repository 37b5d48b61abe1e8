/** What `check` found in one file, and the forms that it is printed in. */
import type { CheckResult, Severity } from '../../api/check';
import type { Range, Source } from '../../api/sources';

export interface FileReport {
  path: string;
  /** Open only during the call. */
  source: Source;
  result: Omit<CheckResult, 'notes'>;
  /** Of each finding. */
  ranges: Range[];
}

/** How often one rule was broken. */
export interface RuleCount {
  rule: string;
  severity: Severity;
  count: number;
  fixable: number;
  files: number;
}

export interface Outcome {
  /** What kept files from being checked. Standard error has had that already. */
  problems: readonly string[];
  /** How many findings the configuration accepted. */
  accepted: number;
  /** Only if they were asked for. */
  statistics?: readonly RuleCount[];
}

export interface Reporter {
  file(report: FileReport): void;
  end(outcome: Outcome): void;
}

export type Print = (text: string) => void;
