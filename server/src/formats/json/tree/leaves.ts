/** Reads what an XML element with a text would hold, and notes what cannot be read. */
import type { Span } from '../../../reading/events';
import { codePoint } from '../../../values/bytes';
import { shortened } from '../../../values/text';
import { SHOWN_LENGTH } from '../../limits';
import type { Remarks } from '../../notes';
import { isXmlCharacter } from '../../xml/references';
import { KEYS } from './names';
import type { JsonValue, JsonValues, Member } from './values';

export interface Leaf {
  value: JsonValue;
  units: JsonValue | undefined;
  /** That which holds the keyword's name, such as `parameter`. */
  attribute: JsonValue | undefined;
}

export function quoted(key: string): string {
  return `"${shortened(key, SHOWN_LENGTH)}"`;
}

export class TreeReading {
  constructor(
    readonly json: JsonValues,
    readonly remarks: Remarks,
  ) {}

  /** What stands there reaches no message. */
  lose(kind: string, at: Span, message: string): undefined {
    this.remarks.losses.add(kind, at, message);
  }

  loseMember({ key, keySpan }: Member, where: string): void {
    this.lose('key', keySpan, `${quoted(key)} has no place in ${where}.`);
  }

  /** `name` is its key, or that of its array. */
  members(value: JsonValue, name: string): Member[] | undefined {
    if (value.kind === 'object') return this.json.members(value);
    return this.lose('object', value, `${quoted(name)} must have an object here.`);
  }

  /** The members of those keys, in that order. Any other, and a second of a key, is lost. */
  only(
    members: readonly Member[],
    keys: readonly (string | undefined)[],
    where: string,
  ): (JsonValue | undefined)[] {
    const found = keys.map((key) => members.find((member) => member.key === key));
    for (const member of members) if (!found.includes(member)) this.loseMember(member, where);
    return found.map((member) => member?.value);
  }

  scalar(value: JsonValue, name: string): JsonValue | undefined {
    if (value.kind !== 'scalar')
      return this.lose('scalar', value, `${quoted(name)} must have a number, a text or null here.`);
    if (/^[ -~]*$/.test(value.text)) return value;
    const control = [...value.text].find((each) => !isXmlCharacter(each.codePointAt(0)!));
    if (control === undefined) return value;
    return this.lose(
      'control',
      value,
      `This text has the character ${codePoint(control)}, which no message can hold.`,
    );
  }

  /** A bare value, or an object with the value and the element's attributes. */
  leaf(given: JsonValue, name: string, nameAttribute?: string): Leaf | undefined {
    if (given.kind !== 'object') {
      const value = this.scalar(given, name);
      return value && { value, units: undefined, attribute: undefined };
    }
    const members = this.json.members(given);
    if (!members.some(({ key }) => key === KEYS.value))
      return this.lose(
        'value',
        given,
        `${quoted(name)} must be a value, or an object with a "${KEYS.value}".`,
      );
    const [value, units, attribute] = this.only(
      members,
      [KEYS.value, KEYS.units, nameAttribute],
      quoted(name),
    ).map((each) => each && this.scalar(each, name));
    return value && { value, units: units?.text ? units : undefined, attribute };
  }
}
