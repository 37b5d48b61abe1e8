/** Findings for a person to read, each with the text at fault. */
import type { Finding } from '../../api/check';
import { decode, readBytes, type Range, type Source } from '../../api/sources';
import { counted, grouped, printable } from '../../api/text';
import type { Print, Reporter } from './report';

/** In bytes, on each side of a finding's start. */
const EXCERPT = 100;
const STYLES = { error: '1;31', warning: '1;33', info: '1;36', faint: '2', strong: '1' };

type Paint = (style: keyof typeof STYLES, text: string) => string;

function excerptOf(source: Source, { start, end, severity }: Finding, line: number, paint: Paint): string {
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

/** A finding, with all that is needed to print it after its file is closed. */
interface Entry {
  path: string;
  finding: Finding;
  range: Range;
  excerpt: string;
}

/** The first note of a rule, and how many there are in later files. */
interface GatheredNote {
  first: Entry;
  others: number;
  otherFiles: number;
}

function written({ path, finding, range: { start }, excerpt }: Entry, paint: Paint, remark = ''): string {
  const { severity, message, rule } = finding;
  const place = paint('strong', `${printable(path)}:${start.line + 1}:${start.character + 1}:`);
  return `${place} ${paint(severity, `${severity}:`)} ${printable(message)}${remark} ${paint('faint', `[${rule}]`)}\n${excerpt}`;
}

function writtenNote({ first, others, otherFiles }: GatheredNote, paint: Paint): string {
  const remark = ` (${grouped(others)} more in ${counted(otherFiles, 'other file')}.)`;
  return written(first, paint, otherFiles > 0 ? remark : '');
}

/** Of one file, the findings come in order. Of several, the notes come last, and each rule's only once. */
export function textReporter(print: Print, wantsColour: () => boolean): Reporter {
  // Asking sets up the terminal's stream, which a clean file can do without.
  let inColour: boolean | undefined;
  const paint: Paint = (style, text) => {
    inColour ??= wantsColour();
    return inColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  };
  const notes = new Map<string, GatheredNote>();
  let files = 0;
  /** The first file's, until it is known whether there is a second. */
  let held: Entry[] = [];

  function printEntries(entries: readonly Entry[]): void {
    if (entries.length > 0) print(entries.map((entry) => written(entry, paint)).join(''));
  }

  function gatherNotes(entries: readonly Entry[]): void {
    for (const entry of entries.filter(({ finding }) => finding.severity === 'info')) {
      const note = notes.get(entry.finding.rule);
      if (note) {
        note.others += entry.finding.count;
        note.otherFiles++;
      } else notes.set(entry.finding.rule, { first: entry, others: 0, otherFiles: 0 });
    }
  }

  return {
    file({ path, source, result, ranges }): void {
      const entries = result.findings.map((finding, at) => ({
        path,
        finding,
        range: ranges[at],
        excerpt: result.format ? excerptOf(source, finding, ranges[at].start.line, paint) : '',
      }));
      gatherNotes(entries);
      if (++files === 1) held = entries;
      else printEntries([...held.splice(0), ...entries].filter(({ finding }) => finding.severity !== 'info'));
    },
    end(): void {
      if (files === 1) printEntries(held);
      else for (const note of notes.values()) print(writtenNote(note, paint));
    },
  };
}
