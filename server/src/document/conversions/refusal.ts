/** Whether a conversion may go on to write. */
import type { Note, Outcome, Remarks } from '../../convert/notes';
import { Survey } from '../../convert/survey';
import type { FullListener } from '../../rules/checker';
import { RuleSet } from '../../rules/rule-set';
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

/** The first pass towards a format that is no message. Of a survey it needs only what the reader passed over. */
export class FlatSurvey {
  readonly remarks: Remarks;
  readonly listener: FullListener;

  constructor() {
    const survey = new Survey('kvn', new RuleSet({}, []));
    this.remarks = survey;
    this.listener = {
      aside: survey.aside.bind(survey),
      beginMessage: survey.beginMessage.bind(survey),
      scanned: survey.scanned.bind(survey),
      field: (field) => survey.checkAttributes(field, field.keyword),
      misfit(kind, misfit): void {
        if (kind !== 'misplacedComment') survey.misfit(kind, misfit);
      },
    };
  }

  refusal(read: ReadResult, force: boolean | undefined): Outcome['refusal'] {
    const { losses, obstacles } = this.remarks;
    return refusalOf(errorsOf(read), losses.list(), obstacles.list(), force);
  }
}
