/** The findings of a file or of a part of one: the first few of each rule, and a count of the rest. */
import type { Edit, Fix } from '../reading/edits';
import type { Span } from '../reading/events';
import { grouped } from '../values/number';
import type { Severity } from './rule';

export interface Finding extends Span {
  rule: string;
  severity: Severity;
  message: string;
  fixes: readonly Fix[];
  /** How many findings it stands for, itself included. */
  count: number;
  /** How many of those that it stands for, and that are not shown, have a safe fix. */
  hiddenFixes?: number;
  /** What it is about, by which a configuration can accept it. */
  keywords?: readonly string[];
}

export function hasSafeFix(fixes: readonly Fix[]): boolean {
  return fixes.some((fix) => fix.safe);
}

/** How many of the findings that it stands for have a safe fix. */
export function fixableCount({ fixes, hiddenFixes = 0 }: Finding): number {
  return Number(hasSafeFix(fixes)) + hiddenFixes;
}

/** How many findings of one rule are kept. The last of them carries the count of those that are not. */
export interface Caps extends Record<Severity, number> {
  onRecords: number;
}

const SHOWN: Caps = { error: 100, warning: 25, info: 1, onRecords: 10 };
const MAX_KEPT = 50_000;

export interface Tally {
  readonly cap: number;
  readonly kept: Finding[];
  count: number;
  /** How many of those that are not kept have a safe fix. */
  hiddenFixes: number;
}

function shiftedEdit(edit: Edit, by: number): Edit {
  const moved = { ...edit, start: edit.start + by, end: edit.end + by };
  if (moved.op === 'move') moved.after = { start: moved.after.start + by, end: moved.after.end + by };
  return moved;
}

function shifted(finding: Finding, by: number): Finding {
  if (by === 0) return finding;
  const fixes = finding.fixes.map((fix) => ({
    ...fix,
    edits: fix.edits.map((edit) => shiftedEdit(edit, by)),
  }));
  return { ...finding, start: finding.start + by, end: finding.end + by, fixes };
}

function withCount(finding: Finding, count: number, hiddenFixes: number): Finding {
  const more = grouped(count - 1);
  return {
    ...finding,
    count,
    hiddenFixes,
    message: `${finding.message} (${more} more like this ${count === 2 ? 'is' : 'are'} not shown.)`,
  };
}

export class Findings {
  /** How many more there were, which the configuration accepts. */
  accepted = 0;
  private readonly tallies = new Map<string, Tally>();

  /** Of the rules that `keepsAll` names, nearly any number of findings is kept. */
  constructor(
    private readonly caps: Caps = SHOWN,
    private readonly keepsAll?: (rule: string) => boolean,
  ) {}

  get isEmpty(): boolean {
    return this.tallies.size === 0 && this.accepted === 0;
  }

  tally(rule: string, severity: Severity, onRecords: boolean): Tally {
    if (this.keepsAll?.(rule)) return this.tallyOf(rule, MAX_KEPT);
    const isCappedApart = onRecords && this.caps.onRecords < this.caps[severity];
    return this.tallyOf(
      `${rule} ${severity}${isCappedApart ? ' on records' : ''}`,
      this.caps[isCappedApart ? 'onRecords' : severity],
    );
  }

  /** Adds the findings of the next part of the file, which has moved by `shift` since it was read. */
  append(next: Findings, shift: number): void {
    this.accepted += next.accepted;
    for (const [key, { cap, kept, count, hiddenFixes }] of next.tallies) {
      const tally = this.tallyOf(key, cap);
      for (const finding of kept) {
        if (tally.kept.length < cap) tally.kept.push(shifted(finding, shift));
        else tally.hiddenFixes += fixableCount(finding);
      }
      tally.count += count;
      tally.hiddenFixes += hiddenFixes;
    }
  }

  /** In the order of the file. */
  list(): Finding[] {
    const findings = [...this.tallies.values()].flatMap(({ kept, count, hiddenFixes }) => {
      const sorted = kept.toSorted((a, b) => a.start - b.start);
      if (count > kept.length) sorted.push(withCount(sorted.pop()!, count - kept.length + 1, hiddenFixes));
      return sorted;
    });
    return findings.sort(
      (a, b) => a.start - b.start || a.end - b.end || (a.rule < b.rule ? -1 : Number(a.rule > b.rule)),
    );
  }

  private tallyOf(key: string, cap: number): Tally {
    let tally = this.tallies.get(key);
    if (!tally) this.tallies.set(key, (tally = { cap, kept: [], count: 0, hiddenFixes: 0 }));
    return tally;
  }
}
