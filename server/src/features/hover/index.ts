/** What the thing under the pointer means, by the file's own version. */
import type { OpenDocument } from '../../document/open-document';
import { otherTablesWith } from '../../reading/candidates';
import type { Field, Span } from '../../reading/events';
import { allowsCount } from '../../reading/layout';
import { planFor, type Plan, type Slot } from '../../reading/plan';
import { counted, listed, tableName } from '../../rules/wording';
import type { Group, Keyword, Records, Table } from '../../standards/table';
import { columnNeed } from '../cards/facts';
import {
  cardText,
  columnCard,
  columnList,
  combinedCard,
  commentCard,
  groupCard,
  heading,
  keywordCard,
  recordCard,
  source,
  type Card,
} from '../cards/tables';
import { glossaryNote, mnemonicFacts, participantNote, valueNote, type Glossary } from '../cards/values';
import { code, escaped, paragraphs } from '../markdown';
import { subjectAt, type ColumnSubject, type Subject } from './subject';
import { timeFacts } from './times';
import { columnSigma, fieldSigma } from './variance';

export interface Hover {
  span: Span;
  markdown: string;
}

type Of<Kind> = Subject & { kind: Kind };

function slotNamed(plan: Plan, name: string): Slot | undefined {
  return plan.fields.get(name)?.[0] ?? plan.prefixed.find((slot) => name.startsWith(slot.name));
}

/** A keyword with no place where it stands may still be in this table, or in another version's. */
function homelessCard({ field, message }: Of<'keyword' | 'value'>): Card | undefined {
  const own = planFor(message.table, message.encoding);
  const others = otherTablesWith(own, field.name).toReversed();
  const tables = [message.table, ...others.filter(({ draft }) => !draft), ...others];
  for (const table of tables) {
    const slot = slotNamed(planFor(table, message.encoding), field.name);
    const note = table === message.table ? undefined : `**Not in ${tableName(message.table)}.**`;
    if (slot?.keyword) return keywordCard(slot.keyword, slot.part.group, table, field.name, note);
  }
  return undefined;
}

function matrixCard(field: Field, keyword: Keyword, group: Group, table: Table): Card {
  const row = group.children.filter((child) => child.kind === 'keyword' && child.row === keyword.row);
  return {
    heading: heading(
      `covariance [${keyword.row},${row.indexOf(keyword) + 1}]`,
      keyword.unit,
      code(field.name),
    ),
    body: paragraphs(fieldSigma(field), escaped(keyword.description)),
    source: source(table, group, keyword.clause),
  };
}

function fieldCard(subject: Of<'keyword' | 'value'>, glossary: Glossary): Card | undefined {
  const { field, block, message } = subject;
  const { keyword, name, text } = field;
  const { table } = message;
  if (!keyword) return field.bare ? undefined : homelessCard(subject);
  if (field.bare) return matrixCard(field, keyword, block.group, table);
  // A keyword that is repeated or out of order is heard in the block where it stands, not where it belongs.
  const slots = planFor(table, message.encoding).slots;
  const homes = slots.flatMap((slot) => (slot.keyword === keyword ? slot.part.group : []));
  const group = homes.length === 0 || homes.includes(block.group) ? block.group : homes[0];
  const note = glossaryNote(glossary, name) ?? participantNote(name, block);
  const sigma = fieldSigma(field);
  const card = keywordCard(keyword, group, table, name, paragraphs(sigma, note) || undefined);
  const meaning =
    subject.kind === 'value' &&
    (timeFacts(text, keyword, block, table) ?? valueNote(text, keyword, block, glossary));
  return meaning ? { ...card, heading: heading(text, undefined, escaped(name)), body: meaning } : card;
}

function cellCard(subject: ColumnSubject, glossary: Glossary): Card {
  const { keyword, column, count, layout, records, block, text, message } = subject;
  const { table, encoding } = message;
  const place = layout.key === undefined ? `column ${column + 1} of the ${records.title}` : records.title;
  const isMeasurement = records.form === 'mnemonic' && column > 0;
  const need = layout.key === undefined ? columnNeed(layout, column) : undefined;
  const card = columnCard(keyword, records, table, isMeasurement ? code(layout.key!) : place, need);
  const isByPlace = encoding === 'kvn' || records.form === 'line';
  const due = listed((layout.counts ?? [layout.columns.length]).map(String), 'or');
  const doubt = `**This line has ${counted(count, 'value')} instead of ${due}, so its columns may have shifted.**`;
  const body = paragraphs(
    isByPlace && !allowsCount(layout, count) ? doubt : columnSigma(subject),
    isMeasurement ? glossaryNote(glossary, layout.key!) : participantNote(keyword.name, block),
    card.body,
    text && timeFacts(text, keyword, block, table),
  );
  return { ...card, body };
}

function mnemonicCard(mnemonic: string, records: Records, table: Table, glossary: Glossary): Card {
  return {
    heading: heading(mnemonic, undefined, 'mnemonic'),
    body: mnemonicFacts(mnemonic, glossary),
    source: source(table, table.root, records.clause),
  };
}

function strayCard({ item, message }: Of<'stray'>, glossary: Glossary): Card | undefined {
  const { table, encoding } = message;
  const plan = planFor(table, encoding);
  if (item.kind !== 'record') {
    const slot = (plan.opens.get(item.name) ?? plan.closes.get(item.name))?.[0];
    return slot && groupCard(slot.part.group, table, item.name);
  }
  const [{ node: records }] = plan.records;
  if (records.form === 'mnemonic') return mnemonicCard(item.key!.text, records, table, glossary);
  const keyword = records.keywords?.find(({ name }) => name === item.key!.text);
  return keyword && columnCard(keyword, records, table);
}

function cardOf(subject: Subject, written: string, glossary: Glossary): Card | undefined {
  if (subject.kind === 'combined') return combinedCard(subject.name);
  const { table, encoding } = subject.message;
  switch (subject.kind) {
    case 'keyword':
    case 'value':
      return fieldCard(subject, glossary);
    case 'comment':
      return commentCard(table);
    case 'block':
      return groupCard(subject.block.group, table, written);
    case 'stray':
      return strayCard(subject, glossary);
    case 'column':
      return cellCard(subject, glossary);
    case 'record': {
      const { records, layout } = subject;
      return recordCard(records, layout, table, encoding === 'xml' ? records.element : records.title);
    }
    case 'wrapper': {
      const columns = subject.layout.columns.filter(({ xml }) => xml?.path?.includes(subject.name));
      return {
        ...recordCard(subject.records, undefined, table, subject.name),
        body: `Holds ${columnList(columns)}.`,
      };
    }
    case 'key': {
      const { records, layout, block } = subject;
      if (records.form === 'mnemonic') return mnemonicCard(layout.key!, records, table, glossary);
      const card = columnCard(layout.columns[1], records, table);
      return { ...card, body: paragraphs(participantNote(layout.key!, block), card.body) };
    }
  }
}

export function hover(document: OpenDocument, offset: number): Hover | undefined {
  const subject = subjectAt(document, offset);
  if (!subject) return undefined;
  const { start, end } = subject.span;
  const card = cardOf(subject, document.text.slice(start, end), document.rules.glossary);
  return card && { span: { start, end }, markdown: cardText(card) };
}
