/** SARIF 2.1.0. Results are printed as they are known, so the rules that they name come last. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { documentedRules } from '../../rules/profile';
import type { Rule } from '../../rules/rule';
import { toJson } from './json';
import { pathInRepository } from './paths';
import type { FileReport, Print, Reporter } from './report';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[`;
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

export function sarifReporter(print: Print): Reporter {
  const ruleIds: string[] = [];
  let results = 0;
  return {
    file(report): void {
      const lines = resultsOf(report, ruleIds).map(
        (each) => `${results++ === 0 ? OPENING : ','}\n${toJson(each)}`,
      );
      if (lines.length > 0) print(lines.join(''));
    },
    end(problems): void {
      const known = new Map(documentedRules().map((rule) => [rule.id, rule]));
      const driver = { name: 'ccsds-nav', version, rules: ruleIds.map((id) => descriptorOf(known.get(id)!)) };
      const invocation = {
        executionSuccessful: problems.length === 0,
        toolExecutionNotifications: problems.map((problem) => ({
          level: 'error',
          message: messageOf(problem),
        })),
      };
      const rest = `"invocations":[${toJson(invocation)}],\n"tool":${toJson({ driver })}`;
      print(`${results === 0 ? OPENING : ''}\n],\n${rest}}]}\n`);
    },
  };
}
