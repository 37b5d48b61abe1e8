/** What `check` found in all its files. */
import { mendableCount, type ReadResult, type Severity } from '../../api/check';
import { counted, grouped } from '../../api/text';
import type { RuleCount } from './report';

export class Totals {
  files = 0;
  fixed = 0;
  accepted = 0;
  private readonly byRule = new Map<string, RuleCount>();

  add({ findings, encoding, accepted }: ReadResult): void {
    this.files++;
    this.accepted += accepted;
    const seen = new Set<RuleCount>();
    for (const finding of findings) {
      const { rule, severity, count } = finding;
      const key = `${rule} ${severity}`;
      const row = this.byRule.get(key) ?? { rule, severity, count: 0, fixable: 0, files: 0 };
      this.byRule.set(key, row);
      seen.add(row);
      row.count += count;
    }
    for (const row of seen) {
      row.files++;
      if (encoding)
        row.fixable += mendableCount(
          findings,
          encoding,
          (each) => each.rule === row.rule && each.severity === row.severity,
        );
    }
  }

  count(severity: Severity): number {
    return this.statistics().reduce((sum, row) => sum + (row.severity === severity ? row.count : 0), 0);
  }

  /** The most frequent first. */
  statistics(): RuleCount[] {
    return [...this.byRule.values()].sort((a, b) => b.count - a.count || (a.rule < b.rule ? -1 : 1));
  }

  /** As sentences. */
  summary(): string[] {
    const [errors, warnings, notes] = [this.count('error'), this.count('warning'), this.count('info')];
    const fixable = this.statistics().reduce((sum, row) => sum + row.fixable, 0);
    const found = [
      ...(errors + warnings === 0 ? ['no errors'] : [counted(errors, 'error'), counted(warnings, 'warning')]),
      ...(notes > 0 ? [counted(notes, 'note')] : []),
    ];
    return [
      `Checked ${counted(this.files, 'file')}: ${found.join(', ')}.`,
      ...(this.accepted > 0 ? [`Accepted ${grouped(this.accepted)}.`] : []),
      ...(this.fixed > 0 ? [`Fixed ${grouped(this.fixed)}.`] : []),
      ...(fixable > 0 ? [`--fix would mend ${grouped(fixable)}.`] : []),
    ];
  }
}
