/** The rules in force, with their severities, indexed by what they look at. */
import type { Misfits } from '../message/items';
import type { Block } from '../message/model';
import type { Encoding, Keyword, Table } from '../standards/table';
import { allRules } from './index';
import type { Rule, RuleContext, Severity } from './rule';
import { emptyValueRules } from './values';

export type Severities = Readonly<Record<string, Severity | 'off' | undefined>>;

export interface BlockHook {
  rule: Rule;
  check(block: Block, context: RuleContext): void;
}

export interface FieldRules {
  filled: Rule[];
  empty: Rule[];
}

/** The rules that can concern one table in one encoding. */
export class TableRules {
  readonly records: Rule[];
  readonly comments: Rule[];
  private readonly fields = new WeakMap<Keyword, FieldRules>();
  private readonly hooks = {
    blocks: new Map<string, BlockHook[]>(),
    closedBlocks: new Map<string, BlockHook[]>(),
  };

  constructor(
    private readonly rules: readonly Rule[],
    private readonly table: Table,
    private readonly encoding: Encoding,
  ) {
    this.records = rules.filter((rule) => rule.records);
    this.comments = rules.filter((rule) => rule.comment);
  }

  forKeyword(keyword: Keyword): FieldRules {
    let found = this.fields.get(keyword);
    if (!found) {
      const rules = this.rules.filter((rule) => rule.field?.applies(keyword, this.table, this.encoding));
      const isForEmpty = (rule: Rule): boolean => emptyValueRules.includes(rule);
      found = { filled: rules.filter((rule) => !isForEmpty(rule)), empty: rules.filter(isForEmpty) };
      this.fields.set(keyword, found);
    }
    return found;
  }

  forBlock(when: 'blocks' | 'closedBlocks', groupId: string): BlockHook[] {
    let found = this.hooks[when].get(groupId);
    if (!found) {
      found = this.rules.flatMap((rule) =>
        [rule[when]?.[groupId], rule[when]?.['*']].flatMap((check) => (check ? [{ rule, check }] : [])),
      );
      this.hooks[when].set(groupId, found);
    }
    return found;
  }

  forMisfit(kind: keyof Misfits): Rule[] {
    return this.rules.filter((rule) => rule.misfits?.[kind]);
  }
}

/** What a team's profiles add to the books, beside rules. */
export interface Agreements {
  glossary?: ReadonlyMap<string, string>;
}

export class RuleSet {
  /** A team's descriptions, in plain text, by USER_DEFINED keyword (with its prefix) or NHM mnemonic. */
  readonly glossary: ReadonlyMap<string, string>;
  private readonly byId: Map<string, Rule>;
  private readonly byTable = { kvn: new Map<Table, TableRules>(), xml: new Map<Table, TableRules>() };

  constructor(
    private readonly severities: Severities = {},
    rules: readonly Rule[] = allRules,
    agreements: Agreements = {},
  ) {
    this.glossary = agreements.glossary ?? new Map();
    this.byId = new Map(rules.filter(({ id }) => severities[id] !== 'off').map((rule) => [rule.id, rule]));
  }

  /** Undefined for a rule that is turned off. */
  rule(id: string): Rule | undefined {
    return this.byId.get(id);
  }

  severityOf(rule: Rule): Severity {
    const chosen = this.severities[rule.id];
    return chosen === undefined || chosen === 'off' ? rule.severity : chosen;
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
