/** How a keyword and a record's columns are spelled as elements. */
import type { Dialect } from '../../reading/dialect';
import type { Field } from '../../reading/events';
import type { RecordItem } from '../../reading/items';
import type { Layout } from '../../reading/layout';
import type { Keyword } from '../../standards/table';

export function elementOf(keyword: Keyword, name = keyword.name): string {
  return keyword.xml?.element ?? name;
}

function resolve(field: Field, keyword: Keyword): void {
  const attribute = keyword.xml?.nameAttribute;
  if (!attribute) return;
  const value = field.attributes?.find(({ name }) => name === attribute)?.value.trim();
  field.name = keyword.prefix ? keyword.name + (value ?? '') : (value ?? keyword.name);
}

function arrange(item: RecordItem, layout: Layout): string[] | undefined {
  const { cells, paths } = item;
  // Where the columns cannot be known, neither can their elements.
  if (!paths || (layout.source.rest && !item.key)) return undefined;
  const { columns, counts } = layout.source;
  const usual = counts?.find((count) => count >= cells.length - 1) ?? columns.length;
  const length = layout.allows(cells.length) ? cells.length : usual;
  const expected = Array.from({ length }, (_, column) => {
    const keyword = layout.keywordAt(column)!;
    return [...(keyword.xml?.path ?? []), elementOf(keyword)].join('/');
  });
  const arranged: Field[] = [];
  paths.forEach((path, at) => {
    const tag = at < length ? layout.keywordAt(at)?.anyOrder : undefined;
    const place = tag === undefined ? at : expected.indexOf(path);
    if (expected[place] === path) arranged[place] = cells[at];
  });
  if (paths.length !== expected.length || Object.keys(arranged).length !== paths.length) return expected;
  item.cells = arranged;
  return undefined;
}

export const xmlDialect: Dialect = { encoding: 'xml', resolve, arrange };
