/** SARIF 2.1.0, within the size that GitHub's code scanning takes. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { documentedRules, type Rule, type Severity } from '../../api/check';
import { grouped } from '../../api/text';
import { toJson } from './json';
import { pathInRepository } from './paths';
import type { FileReport, Print, Reporter } from './report';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[`;
/** GitHub refuses a run that has more. */
const MAX_RESULTS = 25_000;
const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

function uriOf(path: string): string {
  const inner = pathInRepository(path);
  return isAbsolute(inner) ? pathToFileURL(inner).href : inner.split('/').map(encodeURIComponent).join('/');
}

/** Braces would mark a placeholder, and brackets before a parenthesis a link. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}

function descriptorOf({ id, severity, docs }: Rule): object {
  const { summary, detail, reference, example } = docs;
  const prose = [summary, detail, ...(reference ? [`Reference: ${reference}.`] : [])].join('\n\n');
  const fenced = (text: string): string => `\`\`\`\n${text.trimEnd()}\n\`\`\``;
  const wrong = example.bad.trim() ? `\n\nWrong:\n\n${fenced(example.bad)}` : '';
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(`${summary} ${detail}`),
    help: {
      ...messageOf(prose),
      markdown: messageOf(`${prose}\n\nRight:\n\n${fenced(example.good)}${wrong}`).text,
    },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function resultsOf({ path, result, ranges }: FileReport, ruleIds: string[]): object[] {
  return result.findings.map(({ rule, severity, message, count }, at) => {
    const { start, end } = ranges[at];
    if (!ruleIds.includes(rule)) ruleIds.push(rule);
    const region = {
      startLine: start.line + 1,
      startColumn: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
    };
    return {
      ruleId: rule,
      ruleIndex: ruleIds.indexOf(rule),
      level: LEVELS[severity],
      message: messageOf(message),
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(path) }, region } }],
      ...(count > 1 && { occurrenceCount: count }),
    };
  });
}

/** How many results of each severity fit, when the gravest go first. */
function sharesOf(found: Record<Severity, number>): Record<Severity, number> {
  const error = Math.min(found.error, MAX_RESULTS);
  const warning = Math.min(found.warning, MAX_RESULTS - error);
  return { error, warning, info: Math.min(found.info, MAX_RESULTS - error - warning) };
}

export function sarifReporter(print: Print, notice: (text: string) => void): Reporter {
  const ruleIds: string[] = [];
  const found = { error: 0, warning: 0, info: 0 };
  const kept: { severity: Severity; json: string }[] = [];
  return {
    file(report): void {
      resultsOf(report, ruleIds).forEach((result, at) => {
        const { severity } = report.result.findings[at];
        if (++found[severity] <= MAX_RESULTS) kept.push({ severity, json: toJson(result) });
      });
    },
    end({ problems, accepted }): void {
      const shares = sharesOf(found);
      const results = kept.filter(({ severity }) => shares[severity]-- > 0).map(({ json }) => `\n${json}`);
      const notifications = problems.map((problem) => ({ level: 'error', message: messageOf(problem) }));
      const total = found.error + found.warning + found.info;
      if (total > MAX_RESULTS) {
        const text = `The SARIF report holds the gravest ${grouped(MAX_RESULTS)} of ${grouped(total)} results, which is the most that GitHub takes.`;
        notifications.push({ level: 'warning', message: messageOf(text) });
        notice(text);
      }
      const known = new Map(documentedRules().map((rule) => [rule.id, rule]));
      const driver = { name: 'ccsds-nav', version, rules: ruleIds.map((id) => descriptorOf(known.get(id)!)) };
      const invocation = {
        executionSuccessful: problems.length === 0,
        toolExecutionNotifications: notifications,
      };
      const properties = accepted > 0 ? `"properties":${toJson({ accepted })},\n` : '';
      const rest = `${properties}"invocations":[${toJson(invocation)}],\n"tool":${toJson({ driver })}`;
      print(`${OPENING}${results.join(',')}\n],\n${rest}}]}\n`);
    },
  };
}
