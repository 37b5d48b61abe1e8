/** Text stays text in a hover, whatever characters it has. */
export function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~!$]/g, '\\$&').replace(/\p{Cc}/gu, ' ');
}

export function code(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)));
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + text.replace(/\p{Cc}/gu, ' ') + padding + fence;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
