/** What the page and the extension say to each other. */
import type { Preview, Zoom } from '../../server/src/lsp/protocol';

export type ToPage = { preview: Preview } | { problem: string };

export type FromPage =
  | { kind: 'ready' }
  | { kind: 'reveal'; line: number; keepFocus?: boolean }
  | { kind: 'zoom'; zoom: Zoom }
  | { kind: 'radius'; metres?: number };
