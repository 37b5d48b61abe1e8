/** Joins the OEMs, or the AEMs, of one object into one message. Where they overlap, the newer wins. */
import { blocksOf, partOf } from '../../model/build';
import { changeBlocks, withChanged, withComments, withValues } from '../../model/edit';
import type { BlockNode, Message } from '../../model/message';
import { rootOf, ScopedBlock } from '../../model/scoped-block';
import { planFor } from '../../reading/plan';
import { valueKey } from '../../standards/registries';
import { compareInstants } from '../../values/instant';
import type { Task } from '../../values/task';
import { parseTime } from '../../values/time';
import { claimedSpan, cutSegment, isBefore, type Interval } from './cut';
import { inPlan } from './in-plan';

export interface NamedMessage {
  /** What a notice calls it. */
  name: string;
  message: Message;
}

export type Joined = { message: Message; notices: string[] } | { problem: string };

interface Piece extends Interval {
  node: BlockNode;
}

function firstSegment(message: Message): ScopedBlock | undefined {
  const [segment] = rootOf(message).each('segment');
  return segment;
}

function objectOf(message: Message): string {
  const segment = firstSegment(message);
  const id = segment?.value('OBJECT_ID');
  return (id === 'UNKNOWN' ? segment?.value('OBJECT_NAME') : id) ?? 'UNKNOWN';
}

/** Undefined if they are ephemerides of one type and one object. */
export function whyNotJoinable(messages: Iterable<Message>): string | undefined {
  let first: Message | undefined;
  for (const message of messages) {
    const { type } = message.table;
    first ??= message;
    if (type !== 'OEM' && type !== 'AEM')
      return `only OEMs and AEMs are joined, and one message is of type ${type}`;
    if (type !== first.table.type) return 'there are both OEMs and AEMs';
    const [object, other] = [objectOf(first), objectOf(message)];
    if (valueKey(object) !== valueKey(other))
      return `they are about different objects, ${object} and ${other}`;
  }
  return undefined;
}

function conflictIn(sources: readonly NamedMessage[]): string | undefined {
  const differing = (what: string, of: (message: Message) => string | undefined): string | undefined => {
    const said = ({ name, message }: NamedMessage): string => `${name} has ${of(message) ?? 'none'}`;
    const other = sources.find(({ message }) => of(message) !== of(sources[0].message));
    return other && `One message can have only one ${what}, but ${said(sources[0])} and ${said(other)}.`;
  };
  return (
    differing('TIME_SYSTEM', (message) => firstSegment(message)?.value('TIME_SYSTEM')) ??
    differing('CLASSIFICATION', (message) => rootOf(message).value('CLASSIFICATION')) ??
    // The versions of the AEM order their columns differently, while each OEM holds all of the one before.
    differing('version', ({ table }) => (table.type === 'AEM' ? table.version : undefined))
  );
}

/** By CREATION_DATE, and then by their order, in which the later is the newer. */
function newestFirst(sources: readonly NamedMessage[]): NamedMessage[] {
  const dates = sources.map(({ message }) => parseTime(rootOf(message).find('CREATION_DATE')?.text ?? ''));
  const order = [...sources.keys()].reverse();
  if (!dates.includes(undefined)) order.sort((a, b) => compareInstants(dates[b]!, dates[a]!));
  return order.map((at) => sources[at]);
}

/** `taken` is in order of time. */
function freeWithin(span: Interval, taken: readonly Interval[]): Interval[] {
  const inTheWay = taken.filter(({ from, to }) => isBefore(from, span.to) && isBefore(span.from, to));
  if (inTheWay.length === 0) return [span];
  const free: Interval[] = [];
  let { from } = span;
  for (const each of inTheWay) {
    free.push({ from, to: each.from });
    if (isBefore(from, each.to)) from = each.to;
  }
  return [...free, { from, to: span.to }].filter((each) => isBefore(each.from, each.to));
}

function* piecesOf(
  message: Message,
  taken: readonly Interval[],
  mayOverlap: boolean,
): Task<{ pieces: Piece[]; isWhole: boolean } | undefined> {
  const pieces: Piece[] = [];
  let isWhole = true;
  for (const segment of rootOf(message).each('segment')) {
    const span = yield* claimedSpan(segment, mayOverlap);
    if (!span) return undefined;
    const free = freeWithin(span, taken);
    if (free[0] === span) {
      pieces.push({ ...span, node: segment.node });
      continue;
    }
    isWhole = false;
    for (const { from, to } of free) {
      const ends = { cutsStart: from !== span.from, cutsStop: to !== span.to };
      const piece = yield* cutSegment(segment, { from, to, ...ends, mayOverlap });
      if (piece) pieces.push(piece);
    }
  }
  return { pieces, isWhole };
}

/** What the header said, for a message whose header is not kept. */
function headerComments(message: Message): string[] {
  const [header] = rootOf(message).each('header');
  const facts = header?.fields.filter(({ text }) => text).map(({ name, text }) => `${name} ${text}`) ?? [];
  return [
    `Joined from the message with ${facts.join(', ')}.`,
    ...(header?.comments ?? []).map(({ text }) => text),
  ];
}

function commented(piece: Piece, comments: string[]): Piece {
  const change = ({ node }: ScopedBlock): BlockNode[] => [withComments(node, comments, 'first')];
  return { ...piece, node: withChanged(new ScopedBlock(piece.node), 'metadata', change) };
}

/** The newest's header, in the latest version among them. A MESSAGE_ID names one message, so it is left out. */
function assembled(newest: Message, latest: Message, pieces: readonly Piece[], count: number): Message {
  const plan = planFor(latest.table, newest.encoding);
  const segments = blocksOf(
    partOf(plan, 'segment'),
    pieces.map(({ node }) => inPlan(node, plan)),
  );
  const root = inPlan(newest.root, plan);
  const withSegments = (node: BlockNode): BlockNode => ({
    ...node,
    contents: node.contents.flatMap((each, at, all) => {
      if (each.kind === 'block') return withSegments(each);
      if (each.kind !== 'blocks') return each;
      return at === all.findIndex(({ kind }) => kind === 'blocks') ? segments : [];
    }),
  });
  const { table, version, versionKnown } = latest;
  const message = { ...newest, table, version, versionKnown, root: withSegments(root) };
  const id = rootOf(newest).find('MESSAGE_ID')?.text;
  const comments = [
    `Joined from ${count} messages; where they overlap, the newer is kept.`,
    ...(id ? [`The newest has MESSAGE_ID ${id}.`] : []),
  ];
  return changeBlocks(message, 'header', ({ node }) => [
    withComments(withValues(node, { MESSAGE_ID: undefined }), comments),
  ]);
}

/** The sources are such that `whyNotJoinable` finds nothing. */
export function* joinEphemerides(sources: readonly NamedMessage[]): Task<Joined> {
  const conflict = conflictIn(sources);
  if (conflict) return { problem: conflict };
  const ordered = newestFirst(sources);
  const latest = ordered
    .map(({ message }) => message)
    .reduce((best, each) => (each.table.version > best.table.version ? each : best));
  const notices: string[] = [];
  if (objectOf(latest) === 'UNKNOWN')
    notices.push('No message names its object, so they are taken to be about the same one.');
  let kept: Piece[] = [];
  for (const [age, { name, message }] of ordered.entries()) {
    const found = yield* piecesOf(message, kept, latest.table.version !== '1.0');
    if (!found) return { problem: `${name} has a segment without a record whose time can be read.` };
    const { pieces, isWhole } = found;
    if (pieces.length === 0) notices.push(`Nothing of ${name} is kept: newer data cover it all.`);
    else if (!isWhole) notices.push(`Part of ${name} gives way to newer data.`);
    if (age > 0 && pieces.length > 0) pieces[0] = commented(pieces[0], headerComments(message));
    kept = [...kept, ...pieces].sort((a, b) => compareInstants(a.from.time, b.from.time));
  }
  const gaps = kept
    .slice(1)
    .flatMap(({ from }, at) => (isBefore(kept[at].to, from) ? [{ from: kept[at].to, to: from }] : []));
  if (gaps.length > 0) {
    const more = gaps.length > 1 ? `, the first of ${gaps.length} gaps` : '';
    notices.push(`Nothing covers ${gaps[0].from.text} to ${gaps[0].to.text}${more}.`);
  }
  return { message: assembled(ordered[0].message, latest, kept, sources.length), notices };
}
