/** Data lines and record elements, with a tab stop for each column. */
import type { TextStore } from '../../document/text-store';
import { elementOf } from '../../formats/xml/dialect';
import type { Block, Span } from '../../reading/events';
import { columnsOf } from '../../reading/layout';
import type { Keyword, RecordLayout, Records, Table } from '../../standards/table';
import { cardText, columnCard, recordCard } from '../cards/tables';
import { mnemonicFacts, participantNote, type Glossary } from '../cards/values';
import { paragraphs } from '../markdown';
import { literal, Placeholders } from '../templates/placeholders';
import { xmlBlock } from '../templates/xml';
import { hasItsParticipant } from './openings';
import type { Style } from './style';
import type { Suggestion } from './suggestion';

/** A mnemonic may announce thousands of values, which nobody would tab through. */
const MAX_STOPS = 128;

interface Setting extends Style {
  /** What the time starts as. */
  time: string;
  glossary: Glossary;
}

/** A key that is taken from the file must be fit to be written again. */
function usableLayouts(records: Records, block: Block): RecordLayout[] {
  return records
    .layouts(block)
    .filter(({ key }) => key === undefined || (/^[\w.-]+$/.test(key) && hasItsParticipant(key, block)));
}

function snippetFor(records: Records, layout: RecordLayout, block: Block, setting: Setting): string {
  const columns = columnsOf(layout).slice(0, Math.min(layout.counts?.[0] ?? MAX_STOPS, MAX_STOPS));
  // Brackets, as in "covariance [2,1]", would be read as a unit.
  const words = columns.map(({ name }, at) =>
    at > 0 ? name.replace(/\W+/g, '_').replace(/_$/, '') : firstColumn(layout, setting.time),
  );
  const { key } = layout;
  if (setting.encoding === 'xml' && records.form !== 'line') {
    const example = [[key ?? [], words].flat().join(' ')];
    const item = { kind: 'records', records: { ...records, example }, layouts: [layout] } as const;
    return xmlBlock({ kind: 'block', group: { ...block.group, element: undefined }, items: [item] });
  }
  const stops = new Placeholders();
  const line = words.map((word) => stops.text(word)).join(' ');
  if (setting.encoding === 'xml') return `<${records.element}>${line}</${records.element}>`;
  return key === undefined ? line : `${literal(key).padEnd(setting.width)} = ${line}`;
}

function firstColumn({ columns }: RecordLayout, time: string): string {
  const isRelative = columns[0].name === 'TIME_RELATIVE' && time.includes('T');
  return isRelative ? '0.0' : time.replace(/[^\w.:+-]/g, '');
}

export function recordSuggestions(
  records: Records,
  block: Block,
  table: Table,
  setting: Setting,
): Suggestion[] {
  return usableLayouts(records, block).map((layout) => {
    const { key, columns } = layout;
    const isXml = setting.encoding === 'xml';
    const label = key ?? (isXml ? records.element : records.title);
    const card =
      records.form === 'observation'
        ? columnCard(columns[1], records, table)
        : recordCard(records, layout, table, label);
    const note =
      key &&
      (records.form === 'mnemonic' ? mnemonicFacts(key, setting.glossary) : participantNote(key, block));
    const unit = records.form === 'observation' && columns[1].unit;
    return {
      label,
      kind: 'record',
      snippet: snippetFor(records, layout, block, setting),
      filter: key && isXml ? `${records.element} ${key}` : undefined,
      detail: unit ? `[${unit}]` : label === records.title ? undefined : records.title,
      documentation: cardText({ ...card, body: paragraphs(note, card.body) }),
    };
  });
}

interface Written {
  /** The elements that are open at the end of the text. */
  open: string[];
  /** Every element that begins in it. */
  begun: string[];
}

function elementsIn(text: string): Written {
  const written: Written = { open: [], begun: [] };
  for (const [, slash, name] of text.matchAll(/<(\/?)(?:[\w.-]+:)?([\w.-]+)(?:[^\w.<>-][^<>]*)?>/g)) {
    if (slash) written.open.pop();
    else for (const list of [written.open, written.begun]) list.push(name);
  }
  return written;
}

/** What may come next inside an XML record that is being written by hand. */
export function columnSuggestions(
  text: TextStore,
  { record, unfinished }: { record: Span; unfinished: Span },
  records: Records,
  block: Block,
  table: Table,
): Suggestion[] {
  const head = text.slice(record.start, unfinished.start);
  const before = elementsIn(head);
  const after = elementsIn(text.slice(unfinished.end, record.end)).begun;
  const wrappers = before.open.slice(1);
  const layouts = usableLayouts(records, block);
  const leaf = (keyword: Keyword): Suggestion => ({
    label: elementOf(keyword),
    kind: 'keyword',
    snippet: `<${elementOf(keyword)}${keyword.xml?.nameAttribute ? ` ${keyword.xml.nameAttribute}="${keyword.name}"` : ''}>$1</${elementOf(keyword)}>`,
    detail: keyword.unit && `[${keyword.unit}]`,
    documentation: cardText(columnCard(keyword, records, table)),
  });
  const { keyElement } = records;
  if (records.form === 'line' || layouts.length === 0) return [];
  if (keyElement && !before.begun.includes(keyElement)) {
    const snippet = `<${keyElement}>$1</${keyElement}>`;
    return after.includes(keyElement) ? [] : [{ label: keyElement, kind: 'keyword', snippet, leadsOn: true }];
  }
  if (records.form === 'observation' && before.begun.length === 2)
    return after.length === 0 && wrappers.length === 0 ? layouts.map(({ columns }) => leaf(columns[1])) : [];

  const layout = keyElement ? layouts.find(({ key }) => head.includes(`>${key}<`)) : layouts[0];
  if (!layout || (records.form === 'observation' && before.begun.length > 2)) return [];
  const { columns } = layout;
  const countOf = (names: readonly string[]): number =>
    names.filter((name) => columns.some((column) => elementOf(column) === name)).length;
  const column = columns.at(countOf(before.begun));
  const path = column?.xml?.path ?? [];
  if (!column || !wrappers.every((name, at) => name === path[at])) return [];
  const wrapper = path.at(wrappers.length);
  const isThere =
    keyElement && column !== columns[0]
      ? countOf([...before.begun, ...after]) >= columns.length
      : after.includes(wrapper ?? elementOf(column));
  if (isThere) return [];
  return [
    wrapper
      ? { label: wrapper, kind: 'marker', snippet: `<${wrapper}>\n\t$1\n</${wrapper}>`, leadsOn: true }
      : leaf(column),
  ];
}
