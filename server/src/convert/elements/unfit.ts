/** The sets that a format cannot hold. Force leaves them out of a catalogue, so each is named, however many. */
import { Notes, type Note } from '../notes';
import { UNKNOWN, type ElementSet } from './element-set';

export class UnfitSets {
  private readonly starts = new Set<number>();
  private readonly reasons: (Note & { name: string })[] = [];

  get count(): number {
    return this.starts.size;
  }

  add({ start, values }: ElementSet, reason: Note): void {
    const name = values.get('OBJECT_NAME')?.text || UNKNOWN;
    this.starts.add(start);
    this.reasons.push({ ...reason, name: name === UNKNOWN ? 'this OMM' : name });
  }

  has({ start }: ElementSet): boolean {
    return this.starts.has(start);
  }

  /** For when there is no other set to write. */
  asLosses(): Note[] {
    const losses = new Notes();
    for (const reason of this.reasons) losses.add('unfit', reason, reason.message);
    return losses.list();
  }

  asOmissions(isForced: boolean | undefined): Note[] {
    return this.reasons.map(({ start, end, message, name }) => ({
      start,
      end,
      message: `${message} ${isForced ? 'Left out:' : 'Converting anyway leaves out'} ${name}.`,
    }));
  }
}
