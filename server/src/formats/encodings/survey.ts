/** The first of a conversion's two passes: what stands in its way, and where stray comments are to go. */
import {
  newField,
  type Block,
  type Comment,
  type DataBatch,
  type DataRecord,
  type Field,
  type Marker,
  type MessageContext,
  type Span,
} from '../../reading/events';
import type { Misfits } from '../../reading/items';
import { Checker } from '../../rules/checker';
import { Findings, type Finding } from '../../rules/findings';
import type { RuleSet } from '../../rules/rule-set';
import { absences } from '../../rules/structure/absence';
import { inRange } from '../../rules/values/numeric';
import type { Encoding, Keyword, RecordLayout, Table } from '../../standards/table';
import { codePoint } from '../../values/bytes';
import { keptWith } from '../../values/memo';
import { shortened } from '../../values/text';
import { Leftovers, MOVED_COMMENT } from '../leftovers';
import { SHOWN_LENGTH } from '../limits';
import { isXmlCharacter } from '../xml/references';
import { Target } from './target';

const KVN_NAME = /^[A-Za-z_][\w.+\-/]*$/;
const ELEMENT_NAME = /^[A-Za-z_][\w.-]*$/;

const hasXmlRanges = keptWith(({ columns }: RecordLayout) => columns.some(({ inXml }) => inXml?.range));

export class Survey extends Leftovers {
  /** Comments that cannot be written as their block opens, by the number of the block that is to take them. */
  readonly lateComments = new Map<number, string[]>();
  readonly combinedComments: string[] = [];
  combinedId: string | undefined;

  private target!: Target;
  private readonly targetFindings = new Findings();
  private readonly targetChecker: Checker;
  private firstTable: Table | undefined;
  private blockCount = 0;
  private readonly numbers = new WeakMap<Block, number>();
  /** The last block opened that takes comments in the target. */
  private lastTaker = 0;

  constructor(
    private readonly encoding: Encoding,
    rules: RuleSet,
  ) {
    super();
    this.targetChecker = new Checker(rules, this.targetFindings);
  }

  /** Errors that the values would be in the target. */
  get targetErrors(): Finding[] {
    return this.targetFindings.list().filter(({ severity }) => severity === 'error');
  }

  override misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind]): void {
    super.misfit(kind, misfit);
    this.noteMove(kind, misfit);
  }

  combined(item: Field | Comment | Marker): void {
    if (item.kind === 'comment') this.combinedComments.push(item.text);
    else if (item.kind === 'field' && this.combinedId === undefined) this.combinedId = item.text;
    else if (item.kind === 'field')
      this.losses.add('combined', item, '<ndm> has room for only one MESSAGE_ID.');
    if (this.encoding === 'kvn' && (item.kind === 'field' || item.kind === 'comment')) {
      this.notices.add(
        'combined',
        item,
        'KVN has nothing like <ndm>, so this becomes a comment of the first message.',
      );
    }
  }

  override beginMessage(message: MessageContext): void {
    super.beginMessage(message);
    this.target = new Target(message, this.encoding);
    this.lastTaker = 0;
    const { table, version, versionKnown, root } = message;
    this.checkSchema(message);
    this.checkText(version.text, version);
    this.targetChecker.beginMessage({
      table,
      version,
      versionKnown,
      root,
      encoding: this.encoding,
      here: { start: 0, end: 0 },
    });
  }

  openBlock(block: Block): void {
    this.blockCount++;
    if (this.target.groupOf(block).comments) this.numbers.set(block, (this.lastTaker = this.blockCount));
    this.checkDemands(block);
  }

  comment(comment: Comment, block: Block): void {
    this.checkText(comment.text, comment);
    if (this.encoding === 'kvn' && comment.text.trim().includes('\n')) {
      this.notices.add('lines', comment, 'Each line of this comment becomes a COMMENT of its own.');
    }
    if (this.target.groupOf(block).innerComments) return;
    if (block.group.innerComments && block.fields.some(({ start }) => start < comment.start))
      this.notices.add('misplacedComment', comment, MOVED_COMMENT);
    const number = this.numbers.get(block);
    if (number !== undefined && block.comments.includes(comment)) return;
    if (this.lastTaker === 0)
      this.losses.addOnce('comment', comment, 'This comment stands in no block that could hold it.');
    const comments = this.lateComments.get(number ?? this.lastTaker) ?? [];
    this.lateComments.set(number ?? this.lastTaker, comments);
    comments.push(comment.text);
  }

  override field(field: Field, block: Block): void {
    const { target, encoding } = this;
    const keyword = field.keyword && target.counterpart(field.keyword, target.groupOf(block));
    const entry = target.entryOf(field, keyword);
    this.checkText(entry.name + entry.text + (entry.unit ?? ''), field);
    this.checkAttributes(field, entry.keyword ?? keyword);
    if (
      !(encoding === 'xml' && entry.keyword?.prefix) &&
      !(encoding === 'xml' ? ELEMENT_NAME : KVN_NAME).test(entry.name)
    ) {
      this.losses.add(
        'name',
        field,
        `${encoding.toUpperCase()} cannot have a keyword with the name "${entry.name}".`,
      );
    } else if (field.keyword && !keyword && field.fault !== 'repeated') {
      this.obstacles.add(
        'only',
        field,
        `${encoding.toUpperCase()} has no counterpart for this ${field.name}.`,
      );
    } else if (keyword?.required && keyword.default !== undefined && target.omits(field, keyword)) {
      // Its default need not be what was meant.
      this.obstacles.add('demand', field, `The XML schema demands a value for ${field.name}.`);
    } else if (encoding === 'kvn' && field.text !== '' && field.text.trim() === '') {
      this.obstacles.add('blank', field, `In KVN, ${field.name} would be empty, since it holds only blanks.`);
    } else if (target.omits(field, keyword)) {
      this.notices.add(
        'empty',
        field,
        `${field.name} has no value, so it is left out: the schema allows no empty one.`,
      );
    } else if (
      keyword &&
      !field.fault &&
      (keyword !== field.keyword || (keyword.values && field.text !== ''))
    ) {
      this.checkInTarget({ ...field, text: entry.text, unit: entry.unit }, keyword, block);
    }
    if (keyword && target.refusesEmpty(field, keyword))
      this.notices.add('valueless', field, `${field.name} has no value, so the schema refuses the result.`);
    if (entry.keyword && entry.text !== field.text)
      this.notices.add(
        'spelling',
        field,
        `${field.name} is written ${entry.text}, as ${encoding.toUpperCase()} must spell it.`,
      );
    if (encoding === 'kvn' && field.text.includes('\n'))
      this.notices.add('lines', field, `The lines of ${field.name} are joined.`);
  }

  batch(batch: DataBatch, block: Block): void {
    // A record that was scanned in place has no text that either encoding would refuse.
    const [layout] = batch.layouts;
    if (batch.bytes && layout.rest === undefined && !hasXmlRanges(layout)) return;
    for (let at = 0; at < batch.count; at++) this.checkRecord(batch.record(at), block);
  }

  private checkRecord(record: DataRecord, block: Block): void {
    if (this.encoding === 'xml' && record.records.form === 'columns') {
      if (!record.layout.rest) {
        if (hasXmlRanges(record.layout)) this.checkRanges(record, block);
      } else
        this.losses.addOnce(
          'unnamed',
          record,
          'The metadata does not say what these values are, so XML has no elements for them.',
        );
    }
    for (let column = 0; !record.bytes && column < record.count; column++) {
      const text = record.text(column);
      this.checkText(text, record);
      const isOneValue =
        this.encoding === 'xml' ||
        /^\S+$/.test(text) ||
        column === 0 ||
        (record.records.form === 'mnemonic' && !/.'./.test(text));
      if (!isOneValue)
        this.losses.add('cell', record.span(column), 'On a KVN line, this would not read as one value.');
    }
  }

  /** Each issue of the schema has one version of each message, and an `<ndm>` is validated against one issue. */
  private checkSchema({ table, version, versionKnown }: MessageContext): void {
    if (this.encoding === 'xml' && !versionKnown) {
      const text = `No XML schema has ${table.type} ${shortened(version.text, SHOWN_LENGTH)}, so a receiver that validates the result refuses it.`;
      this.notices.addOnce('version', version, text);
    }
    const first = (this.firstTable ??= table);
    if (this.encoding !== 'xml' || table.schema === first.schema) return;
    const [one, other] = [first, table].map((each) => `${each.type} ${each.draft ?? each.version}`);
    this.notices.addOnce(
      'schema',
      version,
      `${one} and ${other} do not share an XML schema, so a receiver that validates the <ndm> may refuse it.`,
    );
  }

  private checkRanges(record: DataRecord, block: Block): void {
    const { columns } = record.layout;
    for (let column = 1; record.complete && column < columns.length; column++) {
      const range = columns[column].inXml?.range;
      if (!range || inRange(record.values[column], range)) continue;
      const span = record.span(column);
      const cell = newField(columns[column].name, record.text(column), span, span, span);
      this.checkInTarget(cell, { ...columns[column], range }, block);
    }
  }

  /** The value alone is judged: the attribute that names it in XML is the writer's to give. */
  private checkInTarget(field: Field, keyword: Keyword, block: Block): void {
    const plain = keyword.xml?.nameAttribute ? { ...keyword, xml: undefined } : keyword;
    this.targetChecker.field({ ...field, keyword: plain, unitStyle: undefined }, block);
  }

  private checkDemands(block: Block): void {
    const group = this.target.groupOf(block);
    const demanded = this.target.demanded(block);
    const whose = this.encoding === 'xml' ? 'The XML schema' : 'KVN';
    for (const { name, default: value } of demanded) {
      if (value === undefined)
        this.obstacles.add('demand', block.first, `${whose} demands ${name} in the ${group.title}.`);
      else
        this.notices.add(
          'default',
          block.first,
          `${whose} demands ${name}, so its default, ${value}, is written out.`,
        );
    }
    if (group.constraints === block.group.constraints) return;
    const has = (name: string): boolean => {
      const field = block.find(name);
      return field !== undefined && !this.target.omits(field, field.keyword);
    };
    const asWritten = Object.assign(Object.create(block) as Block, { has });
    for (const { keyword, alternatives } of absences(group, asWritten, () => true)) {
      this.obstacles.add(
        'demand',
        block.first,
        `${whose} demands ${alternatives?.join(' or ') ?? keyword.name} in the ${group.title}.`,
      );
    }
  }

  private checkText(text: string, at: Span): void {
    if (this.encoding !== 'xml' || /^[ -~]*$/.test(text)) return;
    const character = [...text].find((each) => !isXmlCharacter(each.codePointAt(0)!));
    if (character)
      this.losses.add('character', at, `XML cannot hold the control character ${codePoint(character)}.`);
  }
}
