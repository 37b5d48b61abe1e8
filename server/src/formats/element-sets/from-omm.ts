/** Hears OMMs, and hands each on as an element set. */
import type { Block, Comment, Field, Listener, Marker, MessageContext } from '../../reading/events';
import type { Remarks } from '../notes';
import { otherUnitOf } from '../other-unit';
import { addValue, COMMENT_KEY, newSet, VERSION_KEY, type ElementSet } from './element-set';

function textOf(field: Field): string {
  const unit = otherUnitOf(field);
  return unit === undefined ? field.text : `${field.text} [${unit}]`;
}

export function onlyOmms(format: string, type: string): string {
  return `${format} can hold only OMMs, not this ${type}.`;
}

export class OmmCollector implements Listener {
  private set: ElementSet | undefined;

  /** `format` names the target in a sentence. */
  constructor(
    private readonly format: string,
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  combined(item: Field | Comment | Marker): void {
    if (item.kind === 'field' || item.kind === 'comment')
      this.remarks.notices.add(
        'combined',
        item,
        `${this.format} has nothing like <ndm>, so this is left out.`,
      );
  }

  beginMessage({ table: { type }, version }: MessageContext): void {
    this.set = type === 'OMM' ? newSet(version) : undefined;
    this.set?.values.set(VERSION_KEY, { start: version.start, end: version.end, text: version.text });
    if (!this.set) this.remarks.losses.add('type', version, onlyOmms(this.format, type));
  }

  field(field: Field, { group }: Block): void {
    if (!this.set) return;
    const { start, end } = field;
    const [name, keyword] = field.fault === 'misspelt' ? [field.written] : [field.name, field.keyword];
    addValue(this.set, name, { start, end, text: textOf(field), keyword, group });
  }

  comment({ start, end, text }: Comment, { group }: Block): void {
    if (!this.set) return;
    addValue(this.set, COMMENT_KEY, { start, end, text });
    this.set.values.get(COMMENT_KEY)!.group = group;
  }

  endMessage(): void {
    if (this.set) this.onSet(this.set);
  }
}
