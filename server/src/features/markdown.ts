import { printable } from '../values/printable';
import { shortened } from '../values/text';

const MAX_QUOTED_LENGTH = 120;

/** Text stays text in a hover, whatever characters it has. An underscore inside a word is no markup. */
export function escaped(text: string): string {
  return printable(text, ' ').replace(
    /[\\`*[\]<>&#|~!$@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi,
    '\\$&',
  );
}

export function code(text: string): string {
  const shown = shortened(text, MAX_QUOTED_LENGTH) || ' ';
  const fence = '`'.repeat(1 + Math.max(0, ...Array.from(shown.matchAll(/`+/g), ([run]) => run.length)));
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + printable(shown, ' ') + padding + fence;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function bullets(items: readonly (string | false | undefined)[]): string {
  return items.flatMap((item) => (item ? `- ${item}` : [])).join('\n');
}

/** Our own Markdown, for a terminal or a client that shows none. */
export function plainText(markdown: string): string {
  return markdown.replace(
    // eslint-disable-next-line regexp/no-super-linear-move -- each of our fences is closed
    /\\([^\w\s]|_)|(`+)([^`\n].*?)(?<!`)\2(?!`)|\*+/g,
    (_, character?: string, fence?: string, quoted?: string) =>
      character ?? (fence && quoted ? (fence.length > 1 ? quoted.slice(1, -1) : quoted) : ''),
  );
}
