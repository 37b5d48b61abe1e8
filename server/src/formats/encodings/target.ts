/** What each keyword of a message becomes in the encoding that it is converted to. */
import type { Block, Field, MessageContext } from '../../reading/events';
import { planFor, type Plan } from '../../reading/plan';
import { ageIn, isAge } from '../../rules/cdm/age-notation';
import { isClosed, listedValue } from '../../rules/values/vocabulary';
import { userDefinedKeyword } from '../../standards/shared/user-defined';
import type { Encoding, Group, Keyword } from '../../standards/table';
import { isNumber } from '../../values/number';
import { relateUnits } from '../../values/units';
import type { Entry } from './writer';

const USER_DEFINED = userDefinedKeyword();

/** Every book spells a user-defined parameter alike, so one is carried over even where the table has none. */
function asUserDefined({ written, text, unit, attributes }: Field): Entry | undefined {
  const { element, nameAttribute } = USER_DEFINED.xml!;
  const parameter = written === element ? attributes?.find(({ name }) => name === nameAttribute) : undefined;
  const name = parameter ? USER_DEFINED.name + parameter.value.trim() : written;
  return name.startsWith(USER_DEFINED.name) ? { name, keyword: USER_DEFINED, text, unit } : undefined;
}

/** The keyword of a group in one plan that comes from the same row of the table as a keyword of another plan. */
function counterpartIn({ children }: Group, plan: Plan, keyword: Keyword, own: Plan): Keyword | undefined {
  if (children.includes(keyword)) return keyword;
  const source = own.sourceOf(keyword);
  return children.find(
    (child): child is Keyword => child.kind === 'keyword' && plan.sourceOf(child) === source,
  );
}

export class Target {
  private readonly from: Plan;
  private readonly plan: Plan;

  constructor(
    readonly message: MessageContext,
    readonly encoding: Encoding,
  ) {
    this.from = planFor(message.table, message.encoding);
    this.plan = planFor(message.table, encoding);
  }

  groupOf(block: Block): Group {
    return this.plan.parts.get(block.group.id)!.group;
  }

  /** Undefined if the target has no such keyword. */
  counterpart(keyword: Keyword, group: Group): Keyword | undefined {
    return counterpartIn(group, this.plan, keyword, this.from);
  }

  /** A keyword that is unknown or misspelt keeps the name that it was written with. */
  entryOf(given: Field, keyword: Keyword | undefined): Entry {
    // An empty unit says nothing.
    const field = given.unit?.trim() === '' ? { ...given, unit: undefined } : given;
    if (keyword && field.fault !== 'misspelt') {
      return {
        name: field.name,
        keyword,
        text: this.textOf(field, keyword),
        unit: this.unitOf(field, keyword),
      };
    }
    const userDefined = asUserDefined(field);
    if (userDefined) return userDefined;
    const [, value, unit] = /^(\S*) *\[([^[\]]*)\]$/.exec(field.text) ?? [];
    const hasUnit = unit !== undefined && (value === '' || isNumber(value));
    return {
      name: field.written,
      keyword: undefined,
      text: hasUnit ? value : field.text,
      unit: hasUnit ? unit.trim() || undefined : field.unit,
    };
  }

  /** The schemas take no empty element for a number, a time or a choice. */
  omits({ text }: Field, keyword: Keyword | undefined): boolean {
    const isFreeText = keyword?.type === 'text' && !keyword.values && !keyword.pattern;
    return (
      this.encoding === 'xml' &&
      text === '' &&
      keyword !== undefined &&
      !isFreeText &&
      !this.plan.sourceOf(keyword).required
    );
  }

  /** An obligatory number or choice is written though it is empty. The schemas do take an empty time. */
  refusesEmpty(field: Field, keyword: Keyword): boolean {
    const needsValue = keyword.type === 'number' || keyword.type === 'integer' || isClosed(keyword);
    const isChecked = this.encoding === 'xml' && this.message.table.schema !== undefined;
    return isChecked && field.text === '' && needsValue && !this.omits(field, keyword);
  }

  /** The keywords that only the target demands, and that a block lacks. */
  demanded(block: Block): Keyword[] {
    const group = this.groupOf(block);
    const isNew = (keyword: Keyword): boolean =>
      counterpartIn(block.group, this.from, keyword, this.plan)?.required !== true;
    return group.children.filter(
      (child): child is Keyword =>
        child.kind === 'keyword' &&
        child.required === true &&
        isNew(child) &&
        !block.fields.some(
          (field) =>
            field.keyword && this.counterpart(field.keyword, group) === child && !this.omits(field, child),
        ),
    );
  }

  /** KVN reads `Yes` and `ROCKET_BODY` as listed values, but a schema compares the text. */
  private textOf({ text }: Field, keyword: Keyword): string {
    if (isAge(keyword)) return ageIn(this.encoding, text, keyword);
    if (
      this.encoding !== 'xml' ||
      keyword.type !== 'text' ||
      !isClosed(keyword) ||
      !this.message.table.schema
    )
      return text;
    const listed = listedValue(text, keyword) ?? text;
    return !keyword.capitalsOnly && text === listed.toLowerCase() ? text : listed;
  }

  /** A unit that is not the keyword's own is never dropped or relabelled. */
  private unitOf({ unit, text }: Field, keyword: Keyword): string | undefined {
    const { syntax } = this.message.table;
    const own = keyword.unit;
    if (own === undefined || (unit !== undefined && unit !== own && relateUnits(unit, own).kind !== 'same'))
      return unit;
    const policy = this.encoding === 'xml' ? syntax.xmlUnits : keyword.row ? 'forbidden' : syntax.units;
    return policy !== 'forbidden' &&
      (unit !== undefined || ((policy === 'required' || keyword.unitRequired) && text !== ''))
      ? own
      : undefined;
  }
}
