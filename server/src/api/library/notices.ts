/** The engine's notes and findings, as the library tells of them. */
import { locate } from '../../formats/locate';
import type { Note, Outcome } from '../../formats/notes';
import type { Source } from '../../formats/source';
import type { Finding } from '../../rules/findings';
import { diagnosticOf, placeOf } from '../diagnostics';
import { MessageError } from './error';
import type { Diagnostic, ForceOptions, Notice } from './types';

export function diagnosticsOf(source: Source, findings: readonly Finding[]): Diagnostic[] {
  return locate(source, findings).map((range, at) => diagnosticOf(findings[at], range));
}

/** Without a source, they have no places. */
export function noticesOf(source: Source | undefined, notes: readonly Note[]): Notice[] {
  const places = source ? locate(source, notes).map(placeOf) : [];
  return notes.map(({ message }, at) => ({ message, ...places[at] }));
}

export function errorOf(
  source: Source | undefined,
  { reasons, canForce }: NonNullable<Outcome['refusal']>,
): MessageError {
  const findings = reasons.filter((reason): reason is Finding => 'rule' in reason);
  return new MessageError(noticesOf(source, reasons), source && diagnosticsOf(source, findings), canForce);
}

/** Throws for a refusal, and otherwise tells of the notices. */
export function settle(source: Source | undefined, outcome: Outcome, { onNotice }: ForceOptions): void {
  if (outcome.refusal) throw errorOf(source, outcome.refusal);
  if (onNotice) for (const notice of noticesOf(source, outcome.notices)) onNotice(notice);
}
