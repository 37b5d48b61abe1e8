import { versionName } from '../../reading/version';
import type { Table } from '../../standards/table';
import { Placeholders } from './placeholders';
import type { SkeletonBlock, SkeletonField, SkeletonItem } from './skeleton';

export function kvnMessage(table: Table, root: SkeletonBlock): string {
  const versionKeyword = versionName(table.type);
  const width = Math.max(versionKeyword.length, nameWidth(root));
  return `${versionKeyword.padEnd(width)} = ${table.version}\n${kvnBlock(table, root, width)}\n`;
}

export function kvnBlock(table: Table, block: SkeletonBlock, width = nameWidth(block)): string {
  const stops = new Placeholders();

  function fieldText({ keyword, name, value }: SkeletonField): string {
    const padding = ' '.repeat(Math.max(0, width - name.length));
    if (keyword.row) return stops.text(value);
    const label = keyword.prefix ? keyword.name + stops.text(name.slice(keyword.name.length)) : name;
    const unit = keyword.unit && table.syntax.units !== 'forbidden' ? ` [${keyword.unit}]` : '';
    return `${label}${padding} = ${stops.value(keyword, value)}${unit}`;
  }

  function itemText(item: SkeletonItem): string {
    if (item.kind === 'field') return fieldText(item);
    if (item.kind === 'records') return item.records.example.map((line) => stops.text(line)).join('\n');
    const items = item.items.filter((inner) => inner.kind !== 'field' || inner.keyword.only !== 'xml');
    const body = items
      .map((inner, at) => (at > 0 ? separator(items[at - 1], inner, item) : '') + itemText(inner))
      .join('');
    const { markers } = item.group;
    return markers ? `${markers[0]}\n${body}\n${markers[1]}` : body;
  }

  return itemText(block);
}

/** A matrix row is one line, and a blank line sets off each block that is not already between markers. */
function separator(before: SkeletonItem, after: SkeletonItem, parent: SkeletonBlock): string {
  if (before.kind === 'field' && after.kind === 'field') {
    return after.keyword.row && after.keyword.row === before.keyword.row ? ' ' : '\n';
  }
  return parent.group.markers ? '\n' : '\n\n';
}

function nameWidth(item: SkeletonItem): number {
  if (item.kind === 'block') return Math.max(0, ...item.items.map(nameWidth));
  return item.kind === 'field' && !item.keyword.row ? item.name.length : 0;
}
