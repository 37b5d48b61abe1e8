/** The rules in force, with their severities, indexed by what they look at. */
import type { Block } from '../reading/events';
import type { Misfits } from '../reading/items';
import type { Encoding, Group, Keyword, Table } from '../standards/table';
import { acceptedByRule, type Acceptance, type Accepted } from './acceptance';
import { allRules } from './index';
import type { Profile } from './profile/profile';
import type { Rule, RuleContext, Severity } from './rule';
import { emptyValueRules, valueRules } from './values';
import { WellFormedValue } from './values/well-formed';

export type Severities = Readonly<Record<string, Severity | 'off' | undefined>>;

/** By id, since a profile may put a rule of its own in the place of one. */
const VALUE_RULE_IDS = new Set(valueRules.map(({ id }) => id));
const EMPTY_RULE_IDS = new Set(emptyValueRules.map(({ id }) => id));

/** What these find rests on the table alone, so under a provisional table it is a warning. */
const TABLE_BOUND_RULE_IDS = new Set([
  'keyword-order',
  'unknown-keyword',
  'unexpected-unit',
  'repeated-block',
  'unbalanced-block',
]);

export interface BlockHook {
  rule: Rule;
  check(block: Block, context: RuleContext): void;
}

type FieldRuleKinds = Record<'empty' | 'doubtful' | 'others', Rule[]>;

/** The rules that can concern one keyword. Most keywords never have a value that needs the first two lists. */
class FieldRules {
  readonly wellFormed: WellFormedValue;
  readonly others: Rule[];
  private emptyRules: Rule[] | undefined = undefined;
  private doubtfulRules: Rule[] | undefined = undefined;

  constructor(
    private readonly all: FieldRuleKinds,
    private readonly keyword: Keyword,
    private readonly table: Table,
    private readonly encoding: Encoding,
  ) {
    this.wellFormed = new WellFormedValue(keyword, table, encoding);
    this.others = this.applying(all.others);
  }

  get empty(): Rule[] {
    return (this.emptyRules ??= this.applying(this.all.empty));
  }

  /** The value rules, which a value that `wellFormed` fits need not meet. */
  get doubtful(): Rule[] {
    return (this.doubtfulRules ??= this.applying(this.all.doubtful));
  }

  private applying(rules: Rule[]): Rule[] {
    return rules.filter((rule) => rule.field!.applies(this.keyword, this.table, this.encoding));
  }
}

/** The rules that can concern one table in one encoding. */
export class TableRules {
  readonly records: Rule[];
  readonly comments: Rule[];
  readonly attributes: Rule[];
  private readonly fieldRules: FieldRuleKinds;
  private readonly blockRules: Rule[];
  private readonly fields = new WeakMap<Keyword, FieldRules>();
  private readonly groups = new Map<Group, Record<'blocks' | 'closedBlocks', BlockHook[]>>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly table: Table,
    private readonly encoding: Encoding,
  ) {
    const onFields = rules.filter((rule) => rule.field);
    this.fieldRules = {
      empty: onFields.filter((rule) => EMPTY_RULE_IDS.has(rule.id)),
      doubtful: onFields.filter((rule) => VALUE_RULE_IDS.has(rule.id) && !EMPTY_RULE_IDS.has(rule.id)),
      others: onFields.filter((rule) => !VALUE_RULE_IDS.has(rule.id)),
    };
    this.blockRules = rules.filter((rule) => rule.blocks ?? rule.closedBlocks);
    this.records = rules.filter((rule) => rule.records);
    this.comments = rules.filter((rule) => rule.comment);
    this.attributes = rules.filter((rule) => rule.attributes && encoding === 'xml');
  }

  forKeyword(keyword: Keyword): FieldRules {
    let found = this.fields.get(keyword);
    if (!found) {
      found = new FieldRules(this.fieldRules, keyword, this.table, this.encoding);
      this.fields.set(keyword, found);
    }
    return found;
  }

  forGroup(group: Group): Record<'blocks' | 'closedBlocks', BlockHook[]> {
    let found = this.groups.get(group);
    if (!found) {
      found = { blocks: [], closedBlocks: [] };
      for (const rule of this.blockRules) {
        for (const when of ['blocks', 'closedBlocks'] as const) {
          const hooks = rule[when];
          if (!hooks || rule.concerns?.(group, this.encoding) === false) continue;
          for (const id of [group.id, '*']) if (id in hooks) found[when].push({ rule, check: hooks[id] });
        }
      }
      this.groups.set(group, found);
    }
    return found;
  }

  forMisfit(kind: keyof Misfits): Rule[] {
    return this.rules.filter((rule) => rule.misfits?.[kind]);
  }
}

/** The values to suggest for a keyword, given those that the book suggests. */
export type OfferedValues = (name: string, table: Table, ofBook: readonly string[]) => readonly string[];

/** A profile that a file can be prepared for. */
export interface Receiver {
  profile: Profile;
  /** The file's rules, with this profile and no other. */
  rules(): RuleSet;
  /** The values that the configuration keeps for this file, by keyword. Undefined if it has no such delivery. */
  values: Readonly<Record<string, string>> | undefined;
}

export type Receivers = readonly Receiver[];

/** What a team's configuration adds to the books, beside rules. */
interface Agreements {
  glossary?: ReadonlyMap<string, string>;
  offeredValues?: OfferedValues;
  forConversion?: RuleSet;
  profiles?: readonly Profile[];
  receivers?: Receivers;
  accepted?: ReadonlyMap<string, Accepted>;
}

export class RuleSet {
  /** A team's descriptions, in plain text, by USER_DEFINED keyword (with its prefix) or NHM mnemonic. */
  readonly glossary: ReadonlyMap<string, string>;
  readonly offeredValues: OfferedValues;
  /** Without a partner's demands, since converting is often the first step towards meeting them. */
  readonly forConversion: RuleSet;
  /** Those in force. */
  readonly profiles: readonly Profile[];
  /** Undefined for rules that come from no configuration. */
  readonly receivers: Receivers | undefined;
  private readonly byId: Map<string, Rule>;
  private readonly byTable = { kvn: new Map<Table, TableRules>(), xml: new Map<Table, TableRules>() };

  constructor(
    private readonly severities: Severities = {},
    rules: readonly Rule[] = allRules,
    private readonly agreements: Agreements = {},
  ) {
    this.glossary = agreements.glossary ?? new Map();
    this.offeredValues = agreements.offeredValues ?? ((_name, _table, ofBook) => ofBook);
    this.forConversion = agreements.forConversion ?? this;
    this.profiles = agreements.profiles ?? [];
    this.receivers = agreements.receivers;
    this.byId = new Map(rules.filter(({ id }) => severities[id] !== 'off').map((rule) => [rule.id, rule]));
  }

  /** Undefined for a rule that is turned off. */
  rule(id: string): Rule | undefined {
    return this.byId.get(id);
  }

  acceptedOf(rule: Rule): Accepted | undefined {
    return this.agreements.accepted?.get(rule.id);
  }

  /** The same rules, but these findings are only counted. Like those of a rule that is off, they stop no conversion. */
  accepting(acceptances: readonly Acceptance[]): RuleSet {
    const { severities, byId, agreements } = this;
    return new RuleSet(severities, [...byId.values()], {
      ...agreements,
      forConversion: agreements.forConversion?.accepting(acceptances),
      accepted: acceptedByRule(acceptances),
    });
  }

  /** `table` is that of the message, once it is known. */
  severityOf(rule: Rule, table?: Table): Severity {
    const chosen = this.severities[rule.id];
    if (chosen !== undefined && chosen !== 'off') return chosen;
    const isUncertain = table?.provisional && rule.severity === 'error' && TABLE_BOUND_RULE_IDS.has(rule.id);
    return isUncertain ? 'warning' : rule.severity;
  }

  forTable(table: Table, encoding: Encoding): TableRules {
    let found = this.byTable[encoding].get(table);
    if (!found) {
      const rules = [...this.byId.values()].filter(({ types }) => !types || types.includes(table.type));
      this.byTable[encoding].set(table, (found = new TableRules(rules, table, encoding)));
    }
    return found;
  }
}

/** For reading a text without judging it. */
export const NO_RULES = new RuleSet({}, []);
