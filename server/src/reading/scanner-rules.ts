/** The rules that a scanner or a format's reader reports by id, before any item has a place in a table. */
export const SCANNER_RULE_IDS = [
  'cut-off-value',
  'doctype',
  'invalid-character',
  'invalid-line',
  'keyword-case',
  'keyword-order',
  'limit-exceeded',
  'line-length',
  'malformed-xml',
  'merge-conflict',
  'misplaced-comment',
  'missing-keyword',
  'not-a-message',
  'repeated-keyword',
  'root-attributes',
  'stray-text',
  'tab',
  'undeclared-prefix',
  'unknown-attribute',
  'unknown-keyword',
  'unreadable-entry',
  'wrapped-line',
  'wrong-encoding',
  'xml-namespace',
] as const;

export type ScannerRuleId = (typeof SCANNER_RULE_IDS)[number];
