import type { Diagnostic, Notice } from './types';

const REASONS_IN_MESSAGE = 5;

function summaryOf(reasons: readonly Notice[]): string {
  const lines = reasons
    .slice(0, REASONS_IN_MESSAGE)
    .map(({ line, message }) => (line === undefined ? message : `Line ${line}: ${message}`));
  const more = reasons.length - lines.length;
  return [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}

/** An input has errors, or messages cannot be given the form that was asked for. */
export class MessageError extends Error {
  override readonly name = 'MessageError';
  /** Why the call failed. */
  readonly reasons: readonly Notice[];
  /** What the rules found. From `read`, that includes the warnings and notes. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether the option `force` would let the call go on. */
  readonly canForce: boolean;

  constructor(reasons: readonly Notice[], diagnostics: readonly Diagnostic[] = [], canForce = false) {
    super(summaryOf(reasons));
    this.reasons = reasons;
    this.diagnostics = diagnostics;
    this.canForce = canForce;
  }
}
