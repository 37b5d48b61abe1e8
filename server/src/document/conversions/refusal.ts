/** Whether a conversion may go on to write. */
import type { Note, Outcome } from '../../convert/notes';
import type { ReadResult } from '../read';

export function refused(message: string): Outcome {
  return { notices: [], refusal: { reasons: [{ start: 0, end: 0, message }], canForce: false } };
}

export function errorsOf({ findings }: ReadResult): Note[] {
  return findings.filter(({ severity }) => severity === 'error');
}

/** Obstacles are told only once there are no errors, of which they are often the echo. */
export function refusalOf(
  errors: Note[],
  losses: Note[],
  obstacles: Note[],
  force: boolean | undefined,
): Outcome['refusal'] {
  if (losses.length > 0) {
    const isListed = (loss: Note): boolean =>
      errors.some(({ start }) => start >= loss.start && start <= loss.end);
    return {
      reasons: force ? losses : [...errors, ...losses.filter((loss) => !isListed(loss))],
      canForce: false,
    };
  }
  const reasons = errors.length > 0 ? errors : obstacles;
  return reasons.length > 0 && !force ? { reasons, canForce: true } : undefined;
}
