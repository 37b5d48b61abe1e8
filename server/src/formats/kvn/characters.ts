/** What is wrong with a line's bytes, whatever the line says. */
import { replaceText } from '../../reading/edits';
import type { Span } from '../../reading/events';
import type { Report } from '../../reading/observer';
import type { ScannerRuleId } from '../../reading/scanner-rules';
import { codePoint } from '../../values/bytes';
import type { Line, Oddity } from './line';

export const CTRL_Z = 0x1a;

/** Past this many, one edit writes the whole line as it is read. */
const MAX_EDITS = 100;

function reportAll(
  line: Line,
  oddities: Oddity[],
  ruleId: ScannerRuleId,
  text: string,
  report: Report,
): void {
  const whole = { start: Math.min(line.offset(0), oddities[0].start), end: line.offset(line.text.length) };
  const edits =
    oddities.length > MAX_EDITS
      ? [replaceText(whole, line.text)]
      : oddities.map((oddity) => replaceText(oddity, oddity.readAs));
  const title = oddities[0].readAs ? 'Change to a blank' : 'Remove the invisible character';
  report(ruleId, oddities[0], text, { title, safe: true, edits });
}

/** One finding a line for each kind, with a fix for all of them on it. */
export function checkCharacters(line: Line, report: Report): void {
  const { oddities } = line;
  if (!oddities) return;
  const tabs = oddities.filter(({ character }) => character === '\t');
  if (tabs.length > 0) reportAll(line, tabs, 'tab', 'KVN does not allow tabs; use blanks.', report);
  const others = oddities.filter(({ character }) => character !== '\t');
  if (others.length === 0) return;
  const [{ character, readAs }] = others;
  const what =
    character === '\u00a0' ? 'a non-breaking space' : readAs ? 'an unusual blank' : 'an invisible character';
  const text = `This is ${what} (${codePoint(character)}), and KVN allows only printable ASCII.`;
  reportAll(line, others, 'invalid-character', text, report);
}

export function reportPadding(span: Span, byte: number, report: Report): void {
  const fix = { title: 'Remove the padding', safe: true, edits: [replaceText(span, '')] };
  const what = byte === CTRL_Z ? 'a Ctrl-Z end mark' : 'NUL bytes';
  report('invalid-character', span, `The text is padded with ${what}, which KVN does not allow.`, fix);
}

export function checkLength(line: Line, maxLineLength: number | undefined, report: Report): void {
  const { length } = line.text;
  if (maxLineLength === undefined || length <= maxLineLength) return;
  const end = line.trimmedEnd();
  const trim = {
    title: 'Remove the trailing blanks',
    safe: true,
    edits: [replaceText(line.span(end, length), '')],
  };
  const text = `This line has ${length} characters; the standard allows ${maxLineLength}.`;
  report('line-length', line.span(maxLineLength, length), text, ...(end <= maxLineLength ? [trim] : []));
}
