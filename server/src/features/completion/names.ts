/** Spells what may stand at the cursor: keywords, markers, comments and whole blocks. */
import { escapeAttribute } from '../../formats/xml/references';
import type { MessageBlock } from '../../reading/block';
import type { Part, Slot } from '../../reading/plan';
import type { Keyword, Table } from '../../standards/table';
import { cardText, commentCard, groupCard, groupOf, keywordCard } from '../cards/tables';
import { glossaryNote, participantNote, type Glossary } from '../cards/values';
import { kvnBlock } from '../templates/kvn';
import { literal, Placeholders } from '../templates/placeholders';
import { blocksOf, skeleton, type SkeletonItem } from '../templates/skeleton';
import { xmlBlock } from '../templates/xml';
import type { Context } from './context';
import { isSecondObject } from './examples';
import { openingsAt, type Opening } from './openings';
import { recordSuggestions } from './records';
import type { NameSite } from './site';
import type { Style } from './style';
import { withPrefix, type Suggestion } from './suggestion';
import { hasSuggestedValues, shownUnit } from './values';

type SlotOpening = Opening & { kind: 'slot' };

function lineCount(item: SkeletonItem): number {
  return item.kind === 'block' ? item.items.reduce((sum, inner) => sum + lineCount(inner), 0) : 1;
}

class Speller {
  private readonly table: Table;
  private readonly isXml: boolean;

  constructor(
    private readonly context: Context,
    private readonly style: Style,
    private readonly glossary: Glossary,
    private readonly now: string,
  ) {
    this.table = context.plan.table;
    this.isXml = style.encoding === 'xml';
  }

  spell(opening: Opening): Suggestion[] {
    if (opening.kind === 'comment') return [this.comment()];
    if (opening.kind === 'end') return [this.marker(this.context.plan.root, `</${this.table.root.element}>`)];
    if (opening.kind === 'block') return this.block(opening.part, opening.count);
    const { slot, block, isNew } = opening;
    if (slot.keyword) return this.keywords(slot.keyword, opening);
    if (slot.kind === 'row') return [this.row(slot)];
    if (slot.node.kind === 'records') {
      const time = (isNew ? undefined : this.context.lastTime) ?? block.value('START_TIME') ?? this.now;
      return recordSuggestions(slot.node, block, this.table, {
        ...this.style,
        time,
        glossary: this.glossary,
      });
    }
    // Only its content tells which of several blocks an element is, so those are offered whole.
    if (slot.kind === 'open' && isNew && this.sharesElement(slot)) return [];
    return [this.edge(slot, block)];
  }

  private sharesElement({ name, part }: Slot): boolean {
    const parent = part.path.at(-2);
    const others = this.context.plan.opens.get(name) ?? [];
    return this.isXml && others.some((other) => other.part !== part && other.part.path.at(-2) === parent);
  }

  private comment(): Suggestion {
    const snippet = this.isXml ? '<COMMENT>$1</COMMENT>' : 'COMMENT $1';
    return { label: 'COMMENT', kind: 'keyword', snippet, documentation: cardText(commentCard(this.table)) };
  }

  private marker({ group }: Part, label: string, snippet = label): Suggestion {
    const documentation = cardText(groupCard(group, this.table, label));
    return { label, kind: 'marker', snippet, detail: group.title, documentation };
  }

  /** An opening marker brings its closing one, unless the file has that already. */
  private edge({ kind, part, name }: Slot, block: MessageBlock): Suggestion {
    const [open, close] = this.isXml ? [`<${name}>`, `</${name}>`] : part.markers!;
    if (kind === 'close') return this.marker(part, close);
    if (block.close || this.context.next?.chain.includes(block)) return this.marker(part, name, open);
    return { ...this.marker(part, name, `${open}\n${this.isXml ? '\t' : ''}$1\n${close}`), leadsOn: true };
  }

  private row({ name, row, part }: Slot): Suggestion {
    const stops = new Placeholders();
    const snippet = row.map((keyword) => stops.text(keyword.name)).join(' ');
    const documentation = cardText(groupCard(part.group, this.table, name));
    return { label: name, kind: 'record', snippet, detail: part.group.title, documentation };
  }

  private keywords(keyword: Keyword, opening: SlotOpening): Suggestion[] {
    if (!keyword.prefix) {
      const names = keyword.names ?? [keyword.name];
      return names.map((name) => this.keyword(keyword, name, opening));
    }
    const agreed = [...this.glossary.keys()].filter(
      (name) => name.startsWith(keyword.name) && !opening.block.field(name),
    );
    return [...agreed, keyword.name].map((name) => this.keyword(keyword, name, opening));
  }

  private keyword(keyword: Keyword, name: string, { block, isDue }: SlotOpening): Suggestion {
    const { table } = this;
    const { element = name, nameAttribute } = (this.isXml && keyword.xml) || {};
    const isUnnamed = keyword.prefix && name === keyword.name;
    const [own, value] = isUnnamed ? ['${1:NAME}', '$2'] : ['', '$1'];
    const unit = shownUnit(keyword, table, this.style.encoding);
    const written = literal(escapeAttribute(keyword.prefix ? name.slice(keyword.name.length) : name)) + own;
    const attributes =
      (nameAttribute ? ` ${nameAttribute}="${written}"` : '') + (unit ? ` units="${unit}"` : '');
    const padding = ' '.repeat(isUnnamed ? 0 : Math.max(0, this.style.width - name.length));
    const note = glossaryNote(this.glossary, name) ?? participantNote(name, block);
    const need = isDue ? 'mandatory' : keyword.required ? block.group.title : 'optional';
    return {
      label: keyword.names && this.isXml ? `${element} ${name}` : keyword.prefix ? name : element,
      kind: 'keyword',
      snippet: this.isXml
        ? `<${element}${attributes}>${value}</${element}>`
        : `${literal(name)}${own}${padding} = ${value}${unit ? ` [${unit}]` : ''}`,
      detail: keyword.unit ? `[${keyword.unit}] ${need}` : need,
      documentation: cardText(keywordCard(keyword, block.group, table, name, note)),
      leadsOn: hasSuggestedValues(keyword),
    };
  }

  private block({ group, markers }: Part, count: number): Suggestion[] {
    const { table, style } = this;
    const blocks = blocksOf(skeleton(table, [groupOf(table, group.id)]), group.id);
    // The second object of a conjunction has a template of its own.
    const isSecond =
      count > 0 || (group.id !== 'segment' && isSecondObject(this.context, group.id === 'metadata'));
    const block = isSecond ? blocks.at(-1) : blocks.at(0);
    if (
      !block ||
      group.id === 'body' ||
      (lineCount(block) < 2 && !markers && block.items[0]?.kind !== 'records')
    )
      return [];
    const label = group.title.endsWith('block') ? group.title : `${group.title} block`;
    const snippet = this.isXml ? xmlBlock(block) : kvnBlock(table, block, style.width || undefined);
    const documentation = cardText(groupCard(group, table, label));
    // Typing the marker finds the whole block too.
    const filter = markers && `${markers[0]} ${label}`;
    return [{ label, kind: 'block', snippet, filter, detail: 'with example values', documentation }];
  }
}

function rank({ kind, isDue, label }: Suggestion): number {
  if (label === 'COMMENT') return 4;
  return (kind === 'block' ? 2 : 0) + (isDue ? 0 : 1);
}

/** Fits suggestions to what is typed: the file's prefix in XML, and the name alone before an existing `=`. */
export function fitted(
  suggestions: readonly Suggestion[],
  site: NameSite,
  { encoding, prefix }: Style,
): Suggestion[] {
  if (site.isAssigned) {
    const keywords = suggestions.filter(({ kind, snippet }) => kind !== 'block' && snippet.includes(' = '));
    return keywords.map((each) => ({ ...each, snippet: literal(each.label), leadsOn: false }));
  }
  if (encoding === 'kvn') return [...suggestions];
  return suggestions.flatMap((each) => {
    const isEnd = each.label.startsWith('</');
    if (site.typed.startsWith('</') && !isEnd) return [];
    const name = each.filter ?? each.label;
    const filter = site.typed.startsWith('<') ? withPrefix(isEnd ? name : `<${name}`, prefix) : name;
    return { ...each, filter, snippet: withPrefix(each.snippet, prefix) };
  });
}

export function nameSuggestions(
  context: Context,
  style: Style,
  glossary: Glossary,
  now: string,
): Suggestion[] {
  const speller = new Speller(context, style, glossary, now);
  const all = openingsAt(context)
    .flatMap((opening) => speller.spell(opening).map((each) => ({ ...each, isDue: opening.isDue })))
    .sort((a, b) => rank(a) - rank(b));
  // Several blocks can begin alike.
  return all.filter(
    ({ label, snippet }, at) =>
      at === all.findIndex((other) => other.label === label || other.snippet === snippet),
  );
}
