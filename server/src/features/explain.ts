/** A rule, or a name in every table that has it, as plain text. */
import { elementOf } from '../formats/xml/dialect';
import { planFor } from '../reading/plan';
import { versionKeyword } from '../reading/version';
import { documentedRules } from '../rules/profile';
import type { Rule } from '../rules/rule';
import { allTables } from '../standards/catalog';
import { maneuverColumns } from '../standards/ocm/maneuver-lines';
import { registry } from '../standards/registries';
import type { MessageType, RecordLayout, Records, Table } from '../standards/table';
import {
  columnCard,
  combinedCard,
  commentCard,
  groupCard,
  keywordCard,
  recordCard,
  type Card,
} from './cards/tables';
import { paragraphs, plainText } from './markdown';

interface Topic {
  name: string;
  /** It is only the start of a keyword. */
  isPrefix?: boolean;
  card(): Card;
}

/** The layouts that the table's examples give, and those of each other ATTITUDE_TYPE, TRAJ_TYPE and the like. */
function layoutsOf(records: Records, table: Table): RecordLayout[] {
  const keywords = planFor(table, 'kvn').slots.flatMap(({ keyword }) => keyword ?? []);
  const examples = new Map(keywords.map(({ name, example, default: assumed }) => [name, example ?? assumed]));
  const choices = keywords
    .filter(({ name }) => name.endsWith('_TYPE'))
    .flatMap(({ name, values = [], registries = [] }) =>
      [...values, ...registries.flatMap((each) => registry(each).values)].map((value) => ({ [name]: value })),
    );
  return [{}, ...choices].flatMap((chosen: Record<string, string | undefined>) => {
    const value = (name: string): string | undefined => chosen[name] ?? examples.get(name);
    const all = (name: string): string[] => [value(name) ?? []].flat();
    return records.layouts({ value, all, has: (name) => all(name).length > 0 });
  });
}

function recordTopics(records: Records, table: Table): Topic[] {
  const columns = [
    ...(records.keywords ?? []),
    ...(records.element === 'manLine' ? maneuverColumns().values() : []),
    ...layoutsOf(records, table).flatMap((layout) => layout.columns),
  ];
  const wrappers = columns.flatMap(({ xml }) => xml?.path ?? []);
  const topics = [
    ...[records.element, records.keyElement ?? [], wrappers]
      .flat()
      .map((name) => ({ name, card: () => recordCard(records, undefined, table, name) })),
    ...columns.flatMap((column) =>
      [column.name, elementOf(column)].map((name) => ({
        name,
        card: () => columnCard({ ...column, name }, records, table),
      })),
    ),
  ];
  // Many layouts share a column, and the first speaks for all.
  return [...new Map(topics.toReversed().map((topic) => [topic.name, topic])).values()];
}

function topicsOf(table: Table): Topic[] {
  const [kvn, xml] = [planFor(table, 'kvn'), planFor(table, 'xml')];
  const version = versionKeyword(table);
  const keywords = kvn.slots.flatMap(({ keyword, row, part }) =>
    (keyword ? [keyword] : row).flatMap((each) =>
      [...(each.names ?? [each.name]), ...(each.xml?.element ? [each.xml.element] : [])].map((name) => ({
        name,
        isPrefix: each.prefix && name === each.name,
        card: () => keywordCard(each, part.group, table, name),
      })),
    ),
  );
  const groups = [...xml.parts.values()].flatMap(({ group }) =>
    [...(group.markers ?? []), ...(group.element ? [group.element] : [])].map((name) => ({
      name,
      card: () => groupCard(group, table, name),
    })),
  );
  return [
    { name: version.name, card: () => keywordCard(version, table.root, table, version.name) },
    { name: 'COMMENT', card: () => commentCard(table) },
    ...keywords,
    ...groups,
    ...kvn.records.flatMap(({ node }) => recordTopics(node, table)),
  ];
}

function tablesFor(type: MessageType | undefined): Table[] {
  return allTables().filter((table) => (type ?? table.type) === table.type);
}

/** Tables that say the same are listed under one text. */
function cardsText(cards: readonly Card[]): string {
  const sources = new Map<string, Set<string>>();
  for (const { heading, body, source } of cards) {
    const text = paragraphs(heading, body);
    sources.set(text, (sources.get(text) ?? new Set<string>()).add(source));
  }
  const sections = [...sources].map(([text, places]) => plainText(paragraphs(text, [...places].join('\n'))));
  return sections.join(`\n\n${'-'.repeat(40)}\n\n`);
}

function ruleText({ id, severity, types, docs }: Rule): string {
  const example = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ');
  const { good, bad } = docs.example;
  return paragraphs(
    [id, severity, types?.join(', ')].filter(Boolean).join(' · '),
    docs.summary,
    plainText(docs.detail),
    `Right:\n\n${example(good)}`,
    bad.trim() ? `Wrong:\n\n${example(bad)}` : 'Wrong: leaving that out.',
    docs.reference,
  );
}

/** Case matters only where it tells two names apart. Drafts speak only of what no published table has. */
export function explain(name: string, type?: MessageType): string | undefined {
  const rule = documentedRules().find(({ id }) => id === name.toLowerCase());
  if (rule) return ruleText(rule);
  if (name.toLowerCase() === 'ndm') return cardsText([combinedCard('ndm')]);
  const upper = name.toUpperCase();
  const matches: ((topic: Topic) => boolean | undefined)[] = [
    (topic) => topic.name === name,
    (topic) => topic.name.toUpperCase() === upper || (topic.isPrefix && upper.startsWith(topic.name)),
  ];
  for (const isDraft of [false, true]) {
    const topics = tablesFor(type)
      .filter(({ draft }) => !!draft === isDraft)
      .flatMap(topicsOf);
    const found = matches.map((match) => topics.filter(match)).find(({ length }) => length > 0);
    if (found) return cardsText(found.map((topic) => topic.card()));
  }
  return undefined;
}

export function explainableNames(type?: MessageType): Set<string> {
  const topics = tablesFor(type).flatMap(topicsOf);
  return new Set([...documentedRules().map(({ id }) => id), ...topics.map(({ name }) => name)]);
}
