export const GENERATED =
  '<!-- Written by `npm run generate`. Change the source in server/src, not this page. -->';

/** Keeps `m**2`, `<ndm>` and `a|b` as they are. */
export function escape(text: string): string {
  return text.replace(/[\\`*<|[]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&');
}

export function code(text: string): string {
  return `\`${text}\``;
}

export function table(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
