/** Findings for a person to read, each with the text at fault. */
import type { Range } from '../../document/locate';
import { readBytes, type Source } from '../../document/source';
import type { Finding } from '../../rules/findings';
import { decode } from '../../values/bytes';
import { printable } from '../../values/printable';
import type { Print, Reporter } from './report';

/** In bytes, on each side of a finding's start. */
const EXCERPT = 100;
const STYLES = { error: '1;31', warning: '1;33', info: '1;36', faint: '2', strong: '1' };

type Paint = (style: keyof typeof STYLES, text: string) => string;

function excerpt(source: Source, { start, end, severity }: Finding, line: number, paint: Paint): string {
  const shown = (text: string): string => printable(text.replaceAll('\t', ' ').replace('\ufeff', ''));
  const text = (from: number, to: number): string => decode(readBytes(source, Math.max(0, from), to));
  const lead = text(start - EXCERPT, start).split(/[\r\n]/);
  const before = (lead.length === 1 && start > EXCERPT ? '…' : '') + shown(lead[lead.length - 1]);
  const [rest, more] = text(start, start + EXCERPT + 1).split(/[\r\n]/) as [string, string?];
  const marked = Math.min(rest.length, text(start, Math.min(end, start + EXCERPT)).length);
  const after = shown(rest) + (more === undefined && rest.length > EXCERPT ? '…' : '');
  const number = String(line + 1).padStart(5);
  const carets = ' '.repeat(before.length) + paint(severity, '^'.repeat(Math.max(1, marked)));
  return `${paint('faint', `${number} |`)} ${before}${after}\n${paint('faint', `${' '.repeat(number.length)} |`)} ${carets}\n`;
}

function headline(path: string, finding: Finding, { start }: Range, paint: Paint): string {
  const { severity, message, rule } = finding;
  const place = paint('strong', `${printable(path)}:${start.line + 1}:${start.character + 1}:`);
  return `${place} ${paint(severity, `${severity}:`)} ${printable(message)} ${paint('faint', `[${rule}]`)}\n`;
}

export function textReporter(print: Print, wantsColour: () => boolean): Reporter {
  // Asking sets up the terminal's stream, which a clean file can do without.
  let inColour: boolean | undefined;
  const paint: Paint = (style, text) => {
    inColour ??= wantsColour();
    return inColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  };
  return {
    file({ path, source, result, ranges }): void {
      const entries = result.findings.map(
        (finding, at) =>
          headline(path, finding, ranges[at], paint) +
          (result.encoding ? excerpt(source, finding, ranges[at].start.line, paint) : ''),
      );
      if (entries.length > 0) print(entries.join(''));
    },
    end(): void {},
  };
}
