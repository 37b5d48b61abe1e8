/** Findings as the JSON report and the library give them. */
import type { Range } from '../formats/locate';
import { fixableCount, hasSafeFix, type Finding } from '../rules/findings';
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
