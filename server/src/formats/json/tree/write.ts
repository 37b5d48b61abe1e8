/** The tree holds what the XML would, so the same things stand in its way. One more does: a key cannot repeat. */
import type { Block, Field, Span } from '../../../reading/events';
import type { FullListener } from '../../../rules/checker';
import type { Task } from '../../../values/task';
import { writeEncoded } from '../../encodings/write';
import type { WriteSettings } from '../../format';
import type { Input } from '../../input';
import { Notes, type Outcome } from '../../notes';
import type { Write } from '../../output';
import { isArray } from './names';
import { TreeWriter } from './writer';

/** Only a message with errors has a keyword twice, or blocks of one kind that are not neighbours. */
class RepeatedKeys implements FullListener {
  readonly losses = new Notes();
  private readonly objects = new WeakMap<Block, { keys: Set<string>; last: string }>();

  openBlock(block: Block): void {
    const { group, parent } = block;
    if (parent) this.add(parent, group.element ?? group.id, isArray(group, parent.group), block.first);
  }

  field(field: Field, block: Block): void {
    const { keyword, fault, name, written } = field;
    const isKnown = keyword !== undefined && fault !== 'misspelt';
    if (isKnown && keyword.repeats) this.add(block, keyword.name, true, field);
    else this.add(block, isKnown ? (keyword.xml?.element ?? name) : written, false, field);
  }

  private add(block: Block, key: string, isElement: boolean, at: Span): void {
    const object = this.objects.get(block) ?? { keys: new Set(), last: '' };
    this.objects.set(block, object);
    if (object.keys.has(key) && !(isElement && object.last === key))
      this.losses.add('key', at, `An object in JSON has room for only one "${key}".`);
    object.keys.add((object.last = key));
  }
}

export function writeTree(input: Input, settings: WriteSettings, write: Write): Task<Outcome> {
  return writeEncoded(input, settings, write, 'xml', (output) => new TreeWriter(output), new RepeatedKeys());
}
