import type { Keyword } from '../../standards/table';

/** Text that a snippet inserts as it is. */
export function literal(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}

/** Numbers the tab stops of one snippet. */
export class Placeholders {
  private count = 0;

  text(value: string): string {
    return `\${${++this.count}:${literal(value)}}`;
  }

  /** A list to choose from, where the keyword allows nothing else. */
  value({ values, open, registries, type }: Keyword, value: string): string {
    if (!values || open || registries || type === 'list') return this.text(value);
    const choices = [...new Set([value, ...values])].map((choice) => choice.replace(/[,|\\]/g, '\\$&'));
    return `\${${++this.count}|${choices.join(',')}|}`;
  }
}
