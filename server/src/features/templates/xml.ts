import { escapeText } from '../../formats/xml/references';
import { SCHEMA_INSTANCE } from '../../formats/xml/syntax';
import { versionName } from '../../reading/version';
import type { Keyword, Table } from '../../standards/table';
import { Placeholders } from './placeholders';
import type { SkeletonBlock, SkeletonField, SkeletonItem, SkeletonRecords } from './skeleton';

export function xmlMessage({ type, version }: Table, root: SkeletonBlock): string {
  const [open, ...rest] = itemLines(root, new Placeholders());
  const attributes = `xmlns:xsi="${SCHEMA_INSTANCE}" id="${versionName(type)}" version="${version}"`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open.replace('>', ` ${attributes}>`), ...rest, ''].join(
    '\n',
  );
}

export function xmlBlock(block: SkeletonBlock): string {
  return itemLines(block, new Placeholders()).join('\n');
}

function itemLines(item: SkeletonItem, stops: Placeholders): string[] {
  if (item.kind === 'field') return item.keyword.only === 'kvn' ? [] : [fieldLine(item, stops)];
  if (item.kind === 'records') return item.records.example.flatMap((line) => recordLines(item, line, stops));
  return wrap(
    item.group.element,
    item.items.flatMap((inner) => itemLines(inner, stops)),
  );
}

/** Editors turn a snippet's tabs into the user's own indentation. */
function wrap(element: string | undefined, lines: string[]): string[] {
  return element ? [`<${element}>`, ...lines.map((line) => `\t${line}`), `</${element}>`] : lines;
}

function fieldLine({ keyword, name, value }: Omit<SkeletonField, 'kind'>, stops: Placeholders): string {
  const inXml: Keyword = { ...keyword, ...keyword.inXml };
  const { element = name, nameAttribute } = inXml.xml ?? {};
  const label = keyword.prefix ? stops.text(name.slice(keyword.name.length)) : name;
  const attributes =
    (nameAttribute ? ` ${nameAttribute}="${label}"` : '') + (inXml.unit ? ` units="${inXml.unit}"` : '');
  return `<${element}${attributes}>${stops.value(inXml, escapeText(value))}</${element}>`;
}

function recordLines({ records, layouts }: SkeletonRecords, line: string, stops: Placeholders): string[] {
  const { element, keyElement, form } = records;
  if (form === 'line') return [`<${element}>${stops.text(line)}</${element}>`];

  const words = line.trim().split(/[\s=]+/);
  const key = form === 'columns' ? undefined : words.shift();
  const { columns } = layouts.find((layout) => layout.key === key) ?? layouts[0];
  const cells = columns.slice(0, words.length).map((column, at) => {
    // As in KVN, a record's units go without saying.
    const keyword = { ...column, unit: undefined };
    return {
      path: keyword.xml?.path ?? [],
      line: fieldLine({ keyword, name: keyword.name, value: words[at] }, stops),
    };
  });
  return wrap(element, [...(keyElement ? [`<${keyElement}>${key}</${keyElement}>`] : []), ...nest(cells, 0)]);
}

/** Wraps each run of cells whose paths agree at this depth. */
function nest(cells: { path: readonly string[]; line: string }[], depth: number): string[] {
  if (cells.length === 0) return [];
  const element = cells[0].path.at(depth);
  const length = cells.findIndex(({ path }) => path.at(depth) !== element);
  const run = length < 0 ? cells : cells.slice(0, length);
  const lines = element ? wrap(element, nest(run, depth + 1)) : run.map(({ line }) => line);
  return [...lines, ...nest(cells.slice(run.length), depth)];
}
