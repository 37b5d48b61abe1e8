/** The outline, within a bound on its size. */
import type { OpenDocument } from '../../document/open-document';
import type { TextStore } from '../../document/text-store';
import type { Span } from '../../reading/events';
import { counted } from '../../rules/wording';
import { grouped } from '../../values/number';
import type { Task } from '../../values/task';
import type { Label } from './labels';
import { treeTask, type Part, type Placed, type Tally } from './tree';

export const MAX_SYMBOLS = 5000;
/** Where blocks are too many to list, at most this many symbols each stand for several. */
const MAX_BUNDLES = 500;
const MIN_BUNDLES = 10;

export interface OutlineSymbol extends Span {
  kind: Exclude<Label['role'], 'wrapper'> | 'records' | 'bundle';
  name: string;
  detail: string;
  /** Where choosing the symbol goes. It is inside the symbol. */
  head: Span;
  children: OutlineSymbol[];
}

/** The children that have a symbol, placed in the document. */
function listed(parent: Part, base: number, into: Placed[] = []): Placed[] {
  for (const { part, offset } of parent.children) {
    if (part.label.role === 'wrapper') listed(part, base + offset, into);
    else into.push({ part, offset: base + offset });
  }
  return into;
}

function timeSpan({ earliest, latest }: Tally, offset: number, text: TextStore): string {
  if (!earliest || !latest) return '';
  const [from, to] = [earliest, latest].map(({ start, end, time }) => {
    const written = text.slice(start + offset, Math.min(end, start + 40) + offset);
    return time.relative ? `${written} s` : written.replace(/\.0+(?=Z?$)/, '');
  });
  const date = from.slice(0, from.indexOf('T') + 1);
  return from === to ? from : `${from} to ${to.startsWith(date) ? to.slice(date.length) : to}`;
}

function numbered({ role, name }: Label, number: number): string {
  return `${role === 'object' ? 'Object' : 'Segment'} ${number}${name && `: ${name}`}`;
}

/** `number` counts the segments of its message. */
function symbolOf({ part, offset }: Placed, number: number, budget: number, text: TextStore): OutlineSymbol {
  const { label, records } = part;
  const [start, end] = [part.start + offset, part.end + offset];
  const children = symbolsIn(part, offset, budget, text);
  const isNumbered = label.role === 'segment' || label.role === 'object';
  const holdsRecords = records !== undefined && label.role === 'block';
  const facts = records && [
    timeSpan(records, offset, text),
    counted(records.count, holdsRecords ? records.title : 'record'),
  ];
  const head = label.head && { start: label.head.start + offset, end: label.head.end + offset };
  // An OEM's data has no marker in KVN, and its first record tells more than a comment before it.
  const isBare = holdsRecords && !part.isClosed;
  const first = isBare ? records.start + offset : start;
  return {
    kind: holdsRecords ? 'records' : (label.role as OutlineSymbol['kind']),
    name: isNumbered ? numbered(label, number) : label.name,
    detail: [
      label.role === 'matrices' ? counted(part.children.length, 'matrix', 'matrices') : label.detail,
      ...(facts ?? []),
    ]
      .filter(Boolean)
      .join(' · '),
    start,
    end,
    head: head && head.start >= start && head.end <= end ? head : { start: first, end: first },
    children,
  };
}

function bundles(all: readonly Placed[], budget: number): OutlineSymbol[] {
  let each = 10;
  while (all.length / each > Math.min(budget, MAX_BUNDLES)) each *= 10;
  return Array.from({ length: Math.ceil(all.length / each) }, (_, index) => {
    const [from, to] = [index * each, Math.min(all.length, (index + 1) * each) - 1];
    const [first, last] = [all[from], all[to]];
    const start = first.part.start + first.offset;
    const noun = { message: 'Messages', segment: 'Segments' }[last.part.label.role as string] ?? 'Blocks';
    return {
      kind: 'bundle',
      name: `${noun} ${grouped(from + 1)} to ${grouped(to + 1)}`,
      detail: `${first.part.label.name} … ${last.part.label.name}`,
      start,
      end: Math.max(start, last.part.end + last.offset),
      head: { start, end: start },
      children: [],
    };
  });
}

function symbolsIn(parent: Part, base: number, budget: number, text: TextStore): OutlineSymbol[] {
  if (parent.size === 0 || budget < Math.min(parent.size, MIN_BUNDLES)) return [];
  const all = listed(parent, base);
  if (all.length > budget) return bundles(all, budget);
  // What is left is shared by need.
  const share = Math.min(1, (budget - all.length) / Math.max(1, parent.size - all.length));
  const before = all.findIndex(({ part }) => part.label.role !== 'block') - 1;
  return all.map((placed, at) => symbolOf(placed, at - before, Math.floor(placed.part.size * share), text));
}

export function* symbolsTask(document: OpenDocument): Task<OutlineSymbol[]> {
  return symbolsIn(yield* treeTask(document), 0, MAX_SYMBOLS, document.text);
}
