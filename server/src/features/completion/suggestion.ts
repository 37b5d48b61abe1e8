import type { Span } from '../../reading/events';

export interface Suggestion {
  label: string;
  kind: 'keyword' | 'marker' | 'block' | 'record' | 'value' | 'unit';
  /** In the snippet syntax of the Language Server Protocol. */
  snippet: string;
  /** What the typed text is matched against, where that is not the label. */
  filter?: string;
  /** A few words beside the label. */
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** The message cannot do without it, or without one of its alternatives. */
  isDue?: boolean;
  /** It leaves the cursor where there is more to suggest. */
  leadsOn?: boolean;
}

export interface Completion {
  /** What each suggestion replaces. */
  span: Span;
  /** The best first. */
  suggestions: Suggestion[];
}

/** Gives every tag of a snippet the file's prefix, such as `ndm:`. */
export function withPrefix(snippet: string, prefix: string): string {
  return snippet.replace(/<\/?(?=\w)/g, (start) => start + prefix);
}
