/** One change of version, and what it has to say. */
import type { Remarks } from '../../formats/notes';
import type { Span } from '../../reading/events';
import type { Plan } from '../../reading/plan';
import { tableName } from '../../rules/wording';

export class VersionChange {
  /** "OEM 1.0" */
  readonly title: string;

  /** `plan` is that of the version to change to. */
  constructor(
    readonly plan: Plan,
    readonly remarks: Remarks,
    private readonly force: boolean,
  ) {
    this.title = tableName(plan.table);
  }

  /** `reason` is a sentence without its full stop. */
  leaveOut(kind: string, at: Span, reason: string): void {
    const outcome = this.force ? 'This is left out.' : 'Converting anyway leaves this out.';
    this.remarks.obstacles.addOnce(`version ${kind}`, at, `${reason}. ${outcome}`);
  }

  noPlaceFor(what: string, at: Span): void {
    this.leaveOut(what, at, `${this.title} has no place for ${what}`);
  }
}
