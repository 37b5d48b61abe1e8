/** Sorts the values of one object or row into the keywords and comments of a CDM. */
import { commentOf, fieldOf, partOf, type PlacedText } from '../../model/build';
import { keywordNamed } from '../../model/from-keywords';
import type { Comment, Field } from '../../reading/events';
import { planFor, type Plan } from '../../reading/plan';
import { nearestTable } from '../../standards/catalog';
import type { Keyword } from '../../standards/table';
import { shortened } from '../../values/text';
import { addFault, addValue, type ElementSet, type Value } from '../element-sets/element-set';
import { asKeyword } from '../element-sets/keywords';
import { LINE_BREAK, Tidier, versionIn } from '../element-sets/tidy';
import { SHOWN_LENGTH } from '../limits';
import type { Notes } from '../notes';
import {
  commentGroupOf,
  isComment,
  partsOf,
  SHORT_FORM_DEFAULTS,
  SHORT_FORM_KEY,
  SHORT_FORM_KEYS,
  UNIT_SUFFIX,
  VERSION_KEY,
} from './keys';

/** What is said of the message as a whole, or of one of its objects. */
export interface Section {
  fields: Field[];
  comments: { groupId: string | undefined; comment: Comment }[];
}

export interface CdmValues {
  plan: Plan;
  version: PlacedText;
  isShortForm: boolean;
  /** That of the message, and then each object's. */
  sections: Section[];
}

/** With the keys of the full form, in capitals. */
function withFullKeys(given: ElementSet, isShortForm: boolean): ElementSet {
  const set: ElementSet = { ...given, values: new Map() };
  for (const [written, value] of given.values) {
    const key = /^[A-Z\d_]+$/.test(written) ? written : asKeyword(written);
    addValue(set, (isShortForm && SHORT_FORM_KEYS.get(key)) || key, value);
  }
  return set;
}

class Sorter {
  readonly sections: Section[] = [0, 1, 2].map(() => ({ fields: [], comments: [] }));
  private readonly tidier: Tidier;
  /** The keys that are no keyword. */
  private readonly ownKeys: string[] = [];

  constructor(
    private readonly set: ElementSet,
    private readonly plan: Plan,
    private readonly notices: Notes,
  ) {
    this.tidier = new Tidier(set, notices);
  }

  sort(): void {
    const { set, ownKeys } = this;
    for (const [key, value] of set.values) {
      const { object, name } = partsOf(key);
      const keyword = this.keywordOf(key);
      if (keyword) this.sections[object].fields.push(this.field(key, keyword, value));
      else if (isComment(name)) this.addComment(key, value, '');
      else if (
        key !== VERSION_KEY &&
        !(key.endsWith(UNIT_SUFFIX) && this.keywordOf(key.slice(0, -UNIT_SUFFIX.length)))
      ) {
        // Space-Track's own KVN and XML give CDM_ID in this way.
        this.addComment(key, value, `${key}:`);
        ownKeys.push(key);
      }
    }
    if (ownKeys.length === 0) return;
    const first = set.values.get(ownKeys[0])!;
    const keys = shortened(ownKeys.join(', '), 10 * SHOWN_LENGTH);
    this.notices.addOnce(
      'keys',
      first.key ?? first,
      `A key that is no keyword of a CDM becomes a COMMENT: ${keys}.`,
    );
  }

  /** A keyword of an object counts only with that object's prefix, and any other only without. */
  private keywordOf(key: string): Keyword | undefined {
    const { object, name } = partsOf(key);
    const ofObject = keywordNamed(partOf(this.plan, 'segment'), name);
    return object > 0 ? ofObject : ofObject ? undefined : keywordNamed(this.plan.root, name);
  }

  private field(key: string, keyword: Keyword, value: Value): Field {
    const { start, end } = value;
    const isTime = keyword.type === 'time';
    const text = this.tidier.textOf(key, isTime ? value : { ...value, unit: undefined }, keyword).trim();
    const field = fieldOf(keyword, partsOf(key).name, { start, end, text });
    if (isTime) return field;
    const unit = this.set.values.get(key + UNIT_SUFFIX);
    if (unit && value.unit !== undefined && unit.text.trim() !== value.unit)
      addFault(this.set, unit, `${key} has another unit here than above its column.`);
    field.unit =
      (unit && this.tidier.textOf(key + UNIT_SUFFIX, unit, undefined).trim()) ?? value.unit ?? keyword.unit;
    if (field.unit !== undefined) field.unitSpan = { start: (unit ?? value).start, end: (unit ?? value).end };
    if (!unit && value.unit === undefined && keyword.unit !== undefined)
      this.notices.addOnce(
        'unit',
        value,
        `${key} comes without a unit, and is taken to be in the standard's: ${keyword.unit}.`,
      );
    return field;
  }

  private addComment(key: string, value: Value, label: string): void {
    const { object, name } = partsOf(key);
    const text =
      label + this.tidier.textOf('COMMENT', value, undefined) + (value.unit ? ` [${value.unit}]` : '');
    for (const line of text.split(LINE_BREAK))
      this.sections[object].comments.push({
        groupId: commentGroupOf(name),
        comment: commentOf(line.trimEnd(), value),
      });
  }
}

/** Undefined for an entry that has faults; those that are found here are added to it. */
export function cdmValuesOf(given: ElementSet, notices: Notes): CdmValues | undefined {
  if (given.faults.length > 0) return undefined;
  const isShortForm = [...given.values.keys()].some((key) => key.toUpperCase() === SHORT_FORM_KEY);
  const set = withFullKeys(given, isShortForm);
  const defaults = [
    [VERSION_KEY, '1.0'],
    ['SAT1_OBJECT', 'OBJECT1'],
    ['SAT2_OBJECT', 'OBJECT2'],
    ...(isShortForm ? SHORT_FORM_DEFAULTS : []),
  ].filter(([key]) => !set.values.has(key));
  // A supplied value takes no room in the source.
  for (const [key, text] of defaults) set.values.set(key, { start: given.start, end: given.start, text });
  if (defaults.length > 0)
    notices.addOnce('supplied', given, `Supplied: ${defaults.map((each) => each.join(' = ')).join(', ')}.`);
  const stated = set.values.get(VERSION_KEY)!;
  const version = { start: stated.start, end: stated.end, text: versionIn(stated.text.trim()) };
  const plan = planFor(nearestTable('CDM', version.text), 'kvn');
  const sorter = new Sorter(set, plan, notices);
  sorter.sort();
  return given.faults.length > 0 ? undefined : { plan, version, isShortForm, sections: sorter.sections };
}
