/** Builds a block from an object, whatever the order of its keys. Records and streamed blocks stay in the source. */
import { blockOf, blocksOf, commentOf, partOf, recordsOf } from '../../../model/build';
import { sequence, type BlockNode, type Content } from '../../../model/message';
import { ScopedBlock } from '../../../model/scoped-block';
import { newField, type Comment, type Field, type Span } from '../../../reading/events';
import type { Part, Plan } from '../../../reading/plan';
import { userDefinedKeyword } from '../../../standards/shared/user-defined';
import type { Group, Keyword, TableNode } from '../../../standards/table';
import { rankOf } from '../../encodings/transcriber';
import { elementOf, xmlDialect } from '../../xml/dialect';
import { quoted, type TreeReading } from './leaves';
import { groupsNamed, KEYS } from './names';
import { batchesIn } from './records';
import type { JsonValue, Member } from './values';

const USER_DEFINED = userDefinedKeyword();

/** The block, with those around it. It is asked for only once the block is built. */
type ScopeOf = () => ScopedBlock;

/** A group without an element has its contents in the object around it. */
function hasKey(node: TableNode, key: string): boolean {
  if (node.kind === 'keyword') return elementOf(node) === key;
  if (node.kind === 'records' || node.element) return node.element === key;
  return node.children.some((child) => hasKey(child, key));
}

export function commentsIn(reading: TreeReading, array: JsonValue): Comment[] {
  return [...reading.json.elements(array)].flatMap((each) =>
    reading.scalar(each, KEYS.comment) ? commentOf(each.text, each) : [],
  );
}

export class BlockReader {
  constructor(
    private readonly reading: TreeReading,
    private readonly plan: Plan,
  ) {}

  block(part: Part, place: Span, members: readonly Member[], around?: ScopeOf): BlockNode {
    const { group } = part;
    let scoped: ScopedBlock | undefined;
    const scope: ScopeOf = () => (scoped ??= new ScopedBlock(node, around?.()));
    const seen = new Set<TableNode>();
    const ranked = members
      .flatMap((member) => this.apart(member, group))
      .map((member): [rank: number, contents: Content[]] => {
        if (member.key === KEYS.comment) return [-1, this.comments(member, group)];
        const row = this.rowFor(member, group);
        if (!row) return [group.children.length, this.unknown(member, group)];
        const isRepeated = seen.has(row);
        seen.add(row);
        return [rankOf(row, group), isRepeated ? this.repeated(member) : this.contents(member, row, scope)];
      });
    const node = blockOf(
      part,
      place,
      ranked.sort(([a], [b]) => a - b).flatMap(([, contents]) => contents),
    );
    return node;
  }

  private apart(member: Member, group: Group): Member[] {
    if (member.value.kind !== 'array' || groupsNamed(group, member.key).length < 2) return [member];
    return [...this.reading.json.elements(member.value)].map((value) => ({ ...member, value }));
  }

  /** Of several groups that share an element, it is that which knows most of the keys. */
  private rowFor({ key, value }: Member, { children }: Group): TableNode | undefined {
    const rows = children.filter((row) => hasKey(row, key));
    if (rows.length < 2 || value.kind !== 'object') return rows.at(0);
    const keys = this.reading.json.members(value).map((member) => member.key);
    const known = (row: TableNode): number =>
      keys.filter((each) => row.kind === 'group' && row.children.some((child) => hasKey(child, each))).length;
    return rows.reduce((best, row) => (known(row) > known(best) ? row : best));
  }

  private contents(member: Member, row: TableNode, scope: ScopeOf): Content[] {
    const { reading } = this;
    if (row.kind === 'records')
      return [recordsOf(sequence(() => batchesIn(reading, member.value, row, scope())))];
    if (row.kind === 'keyword') return row.repeats ? this.fields(member, row) : this.field(member, row);
    const part = partOf(this.plan, row.id);
    if (!row.element) return [this.block(part, member.value, [member], scope)];
    const blocks = sequence(() => this.blocks(member, part, scope));
    return row.streamed ? [blocksOf(part, blocks)] : [...blocks];
  }

  private *blocks({ key, value }: Member, part: Part, scope: ScopeOf): Generator<BlockNode> {
    const { reading } = this;
    const { max, title } = part.group;
    let count = 0;
    for (const each of reading.json.elements(value)) {
      if (++count > max)
        return reading.lose('count', each, `There is room for no more than ${max} ${title} here.`);
      const members = reading.members(each, key);
      if (members) yield this.block(part, each, members, scope);
    }
  }

  private comments({ keySpan, value }: Member, group: Group): Comment[] {
    if (!group.comments)
      this.reading.remarks.obstacles.add(
        'comment',
        keySpan,
        `The ${group.title} can have no COMMENT of its own.`,
      );
    return commentsIn(this.reading, value);
  }

  /** Comments may stand between user-defined parameters, each as an object of its own. */
  private fields(member: Member, keyword: Keyword): Content[] {
    const { reading } = this;
    return [...reading.json.elements(member.value)].flatMap((value): Content[] => {
      const members = value.kind === 'object' ? reading.json.members(value) : [];
      if (members.length === 1 && members[0].key === KEYS.comment)
        return commentsIn(reading, members[0].value);
      return this.field(
        { key: member.key, keySpan: { start: value.start, end: value.start + 1 }, value },
        keyword,
      );
    });
  }

  private field({ key, keySpan, value: given }: Member, keyword: Keyword | undefined): Field[] {
    const name = keyword?.xml?.nameAttribute;
    const leaf = this.reading.leaf(given, key, name);
    if (!leaf) return [];
    const { value, units, attribute } = leaf;
    const whole = { start: keySpan.start, end: given.end };
    const field = newField(key, value.text.trim() || value.text, whole, keySpan, spanOf(value));
    field.keyword = keyword;
    field.unit = units?.text;
    field.unitSpan = units && spanOf(units);
    if (name && attribute)
      field.attributes = [
        { ...spanOf(attribute), name, value: attribute.text, valueSpan: spanOf(attribute) },
      ];
    if (keyword) {
      field.name = keyword.name;
      xmlDialect.resolve(field, keyword);
    }
    return [field];
  }

  private repeated(member: Member): Content[] {
    this.reading.lose(
      'repeated',
      member.keySpan,
      `${quoted(member.key)} is given twice, and there is room for only one.`,
    );
    return [];
  }

  /** A keyword that no table row has is left for the rules to name. */
  private unknown(member: Member, group: Group): Content[] {
    const { key, value } = member;
    const { reading, plan } = this;
    // A message that has no user-defined parameters, or has them elsewhere, may carry some all the same.
    if (key === elementOf(USER_DEFINED))
      return this.fields(member, USER_DEFINED).map((each) =>
        each.kind === 'field' ? { ...each, name: key, keyword: undefined } : each,
      );
    const isLeaf =
      value.kind === 'scalar' ||
      (value.kind === 'object' && reading.json.members(value).some((each) => each.key === KEYS.value));
    if (isLeaf && !plan.knows(key)) return this.field(member, undefined);
    reading.loseMember(member, `the ${group.title}`);
    return [];
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
