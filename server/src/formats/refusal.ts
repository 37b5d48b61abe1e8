/** Whether a conversion may go on to write. */
import type { Note, Outcome } from './notes';
import type { ReadResult } from './encodings/read';

export function refused(message: string): Outcome {
  return { notices: [], refusal: { reasons: [{ start: 0, end: 0, message }], canForce: false } };
}

export function errorsOf({ findings }: ReadResult): Note[] {
  return findings.filter(({ severity }) => severity === 'error');
}

export function isEchoOf(errors: readonly Note[], note: Note): boolean {
  return errors.some(({ start }) => start >= note.start && start <= note.end);
}

/** Obstacles are told only once there are no errors, of which they are often the echo. */
export function refusalOf(
  errors: Note[],
  losses: Note[],
  obstacles: Note[],
  force: boolean | undefined,
): Outcome['refusal'] {
  if (losses.length > 0) {
    return {
      reasons: force ? losses : [...errors, ...losses.filter((loss) => !isEchoOf(errors, loss))],
      canForce: false,
    };
  }
  const reasons = errors.length > 0 ? errors : obstacles;
  return reasons.length > 0 && !force ? { reasons, canForce: true } : undefined;
}
