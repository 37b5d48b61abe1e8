/** The sets that cannot be read, or that a format cannot hold. Force leaves them out of a catalogue. */
import { grouped } from '../../values/number';
import { shortened } from '../../values/text';
import { SHOWN_LENGTH } from '../limits';
import { Notes, type Note } from '../notes';
import { UNKNOWN, type ElementSet } from './element-set';

/** Each set is named, up to as many as a whole catalogue has. */
const MAX_REASONS = 50_000;

export class UnfitSets {
  private readonly reasons: (Note & { name: string })[] = [];
  private untold = 0;

  /** `nameless` stands for a set without a name. */
  constructor(private readonly nameless: string) {}

  add({ values }: ElementSet, reason: Note): void {
    const name = shortened(values.get('OBJECT_NAME')?.text || UNKNOWN, SHOWN_LENGTH);
    if (this.reasons.length === MAX_REASONS) this.untold++;
    else this.reasons.push({ ...reason, name: name === UNKNOWN ? this.nameless : name });
  }

  /** For when there is no other set to write. */
  asLosses(): Note[] {
    const losses = new Notes();
    for (const reason of this.reasons) losses.add('unfit', reason, reason.message);
    losses.count('unfit', this.untold);
    return losses.list();
  }

  asFaults(): Note[] {
    return this.reasons.map(({ start, end, message }) => ({ start, end, message }));
  }

  asOmissions(isForced: boolean | undefined): Note[] {
    const verb = isForced ? 'Left out:' : 'Converting anyway leaves out';
    return this.reasons.map(({ start, end, message, name }, at) => {
      const more =
        this.untold > 0 && at === MAX_REASONS - 1 ? ` (${grouped(this.untold)} more like this.)` : '';
      return { start, end, message: `${message} ${verb} ${name}.${more}` };
    });
  }
}
