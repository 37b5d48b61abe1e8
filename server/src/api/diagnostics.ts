/** Findings as every front end tells of them. */
import type { Range } from '../formats/locate';
import { fixableCount, hasSafeFix, type Finding } from '../rules/findings';
import type { Severity } from '../rules/rule';
import type { Diagnostic, Place } from './library/types';

export function placeOf({ start, end }: Range): Place {
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

export function diagnosticOf(finding: Finding, range: Range): Diagnostic {
  const { rule, severity, message, fixes, count } = finding;
  return {
    rule,
    severity,
    message,
    ...placeOf(range),
    fixable: hasSafeFix(fixes),
    ...(count > 1 && { count, fixableCount: fixableCount(finding) }),
  };
}

/** Those that are not shown are counted too. */
export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.reduce((sum, finding) => sum + (finding.severity === severity ? finding.count : 0), 0);
}

/** A sentence about a source in which no message was found. */
export function whyNoMessage(
  findings: readonly Finding[],
  otherwise = 'There is no message in the file.',
): string {
  const cause = findings.find(({ severity }) => severity === 'error') ?? findings.at(0);
  return cause?.message ?? otherwise;
}
