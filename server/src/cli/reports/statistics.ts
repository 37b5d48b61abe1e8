/** A table of how often each rule was broken, in place of the findings. */
import { grouped } from '../../api/text';
import type { Print, Reporter, RuleCount } from './report';

const HEADINGS = ['count', 'fixable', 'files', 'severity', 'rule'];
const NUMBER_COLUMNS = 3;

export function statisticsTable(counts: readonly RuleCount[]): string {
  if (counts.length === 0) return '';
  const rows = [
    HEADINGS,
    ...counts.map(({ count, fixable, files, severity, rule }) => [
      ...[count, fixable, files].map((each) => grouped(each)),
      severity,
      rule,
    ]),
  ];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const padded = (cell: string, column: number): string =>
    column < NUMBER_COLUMNS ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(padded).join('  ').trimEnd()}\n`).join('');
}

export function statisticsReporter(print: Print): Reporter {
  return { file(): void {}, end: ({ statistics = [] }) => print(statisticsTable(statistics)) };
}
