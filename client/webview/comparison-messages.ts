/** What the page of a comparison and the extension say to each other. */
import type { Comparison, Side } from '../../server/src/lsp/comparison-protocol';
import type { Zoom } from '../../server/src/lsp/protocol';

export type ComparisonState = { names: Record<Side, string> } & (
  { comparison: Comparison } | { problem: string }
);

/** Progress leaves what is shown in place. */
export type ToComparisonPage = ComparisonState | { percentage: number };

export type FromComparisonPage =
  | { kind: 'ready' | 'swap' | 'cancel' | 'again' }
  | { kind: 'reveal'; side: Side; line?: number }
  | { kind: 'zoom'; zoom: Zoom };
