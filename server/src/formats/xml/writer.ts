import type { DataRecord } from '../../reading/events';
import { columnsOf } from '../../reading/layout';
import { bareText } from '../../reading/values';
import { versionName } from '../../reading/version';
import type { Group, RecordLayout, Table } from '../../standards/table';
import type { Entry, Writer } from '../encodings/writer';
import { Stamp, type Output } from '../output';
import { elementOf } from './dialect';
import { escapeAttribute, escapeText } from './references';
import { INDENT, SCHEMA_INSTANCE } from './syntax';

const NAMESPACES = `xmlns:xsi="${SCHEMA_INSTANCE}" xmlns:ndm="urn:ccsds:schema:ndmxml"`;

/** What stands before each value of a record, and after the last. */
interface Frame {
  depth: number;
  gaps: string[];
  stamps: Stamp[];
}

export class XmlWriter implements Writer {
  private depth = 0;
  private root = '';
  private readonly prefix: string;
  private readonly frames = new WeakMap<RecordLayout, Frame[]>();
  /** The last record's layout, and its frames. */
  private layout: RecordLayout | undefined = undefined;
  private byCount: Frame[] = [];

  /** In qualified XML, every element but a message's own has the prefix. */
  constructor(
    private readonly output: Output,
    qualified: boolean,
  ) {
    this.prefix = qualified ? 'ndm:' : '';
  }

  beginCombined(messageId: string | undefined, comments: readonly string[]): void {
    this.openRoot('ndm', '');
    if (messageId !== undefined)
      this.entry({ name: 'MESSAGE_ID', keyword: undefined, text: messageId, unit: undefined });
    for (const comment of comments) this.comment(comment);
  }

  endCombined(): void {
    this.depth--;
    this.line('</ndm>');
  }

  beginMessage({ type }: Table, version: string): void {
    this.root = (this.depth > 0 ? this.prefix : '') + type.toLowerCase();
    this.openRoot(this.root, ` id="${versionName(type)}" version="${escapeAttribute(version)}"`);
  }

  endMessage(): void {
    this.depth--;
    this.line(`</${this.root}>`);
  }

  open({ element }: Group): void {
    if (!element) return;
    this.line(`<${this.prefix}${element}>`);
    this.depth++;
  }

  close({ element }: Group): void {
    if (!element) return;
    this.depth--;
    this.line(`</${this.prefix}${element}>`);
  }

  comment(text: string): void {
    this.line(`<${this.prefix}COMMENT>${escapeText(text)}</${this.prefix}COMMENT>`);
  }

  entry(entry: Entry): void {
    const [start, end] = this.tags(entry);
    this.line(start + escapeText(entry.text) + end);
  }

  record(record: DataRecord): void {
    const { output } = this;
    const { bytes, starts, ends, count } = record;
    const { gaps, stamps } = this.frameOf(record);
    for (let column = 0; column < count; column++) {
      if (bytes) {
        output.stamp(stamps[column]);
        output.value(bytes, starts[column], ends[column]);
        continue;
      }
      const unit = record.otherUnit(column);
      const text = escapeText(bareText(record, column));
      if (!unit?.trim()) output.text(gaps[column] + text);
      else if (record.records.form === 'line') output.text(`${gaps[column]}${text} [${escapeText(unit)}]`);
      else output.text(`${gaps[column].slice(0, -1)} units="${escapeAttribute(unit)}">${text}`);
    }
    if (bytes) output.stamp(stamps[count]);
    else output.text(gaps[count]);
  }

  private openRoot(name: string, attributes: string): void {
    if (this.depth === 0) this.line('<?xml version="1.0" encoding="UTF-8"?>');
    this.line(`<${name}${this.depth === 0 ? ` ${NAMESPACES}` : ''}${attributes}>`);
    this.depth++;
  }

  private tags({ name, keyword, unit }: Omit<Entry, 'text'>): [string, string] {
    const element = this.prefix + (keyword ? elementOf(keyword, name) : name);
    const attribute = keyword?.xml?.nameAttribute;
    const own = attribute
      ? ` ${attribute}="${escapeAttribute(keyword.prefix ? name.slice(keyword.name.length) : name)}"`
      : '';
    return [
      `<${element}${own}${unit === undefined ? '' : ` units="${escapeAttribute(unit)}"`}>`,
      `</${element}>`,
    ];
  }

  private line(text: string): void {
    this.output.text(`${INDENT.repeat(this.depth)}${text}\n`);
  }

  private frameOf(record: DataRecord): Frame {
    if (record.layout !== this.layout) {
      this.layout = record.layout;
      this.frames.set(record.layout, (this.byCount = this.frames.get(record.layout) ?? []));
    }
    const { byCount } = this;
    if (byCount[record.count]?.depth !== this.depth) {
      const gaps = this.gapsOf(record);
      byCount[record.count] = { depth: this.depth, gaps, stamps: gaps.map((gap) => new Stamp(gap)) };
    }
    return byCount[record.count];
  }

  private gapsOf({ records, layout, count }: DataRecord): string[] {
    const { prefix, depth } = this;
    const margin = (deeper: number): string => INDENT.repeat(depth + deeper);
    const [open, close] = [`${margin(0)}<${prefix}${records.element}>`, `</${prefix}${records.element}>\n`];
    if (records.form === 'line') return [open, ...Array.from({ length: count - 1 }, () => ' '), close];
    const { keyElement } = records;
    const key =
      keyElement &&
      `${margin(1)}<${prefix}${keyElement}>${escapeText(layout.key ?? '')}</${prefix}${keyElement}>\n`;
    const columns = columnsOf(layout);
    const wrappers: string[] = [];
    const enter = (path: readonly string[]): string => {
      let tags = '';
      while (wrappers.some((name, at) => name !== path[at]))
        tags += `${margin(wrappers.length)}</${prefix}${wrappers.pop()}>\n`;
      for (const name of path.slice(wrappers.length))
        tags += `${margin(wrappers.push(name))}<${prefix}${name}>\n`;
      return tags;
    };
    let before = `${open}\n${key ?? ''}`;
    const gaps = Array.from({ length: count }, (_, column) => {
      const keyword = columns[Math.min(column, columns.length - 1)];
      const [start, end] = this.tags({ name: keyword.name, keyword, unit: undefined });
      const gap = before + enter(keyword.xml?.path ?? []) + margin(wrappers.length + 1) + start;
      before = `${end}\n`;
      return gap;
    });
    return [...gaps, before + enter([]) + margin(0) + close];
  }
}
