/** The keywords, data lines and comments in which two files differ, whatever their layout and encoding. */
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import type { Field } from '../../reading/events';
import { versionName } from '../../reading/version';
import type { Task } from '../../values/task';
import { joined } from '../../values/text';
import { hasSeveral } from '../split';
import { CommentTally } from './comments';
import { isSameField, isSameValue, type PlacedField } from './meaning';
import type { Change, KeywordChange, KeywordDifference } from './model';
import { recordChanges } from './records';
import { labelOf, mayHave, paired, pairedBlocks, scopeOf, type Pair, type Scope } from './scopes';

/** For each kind of block, so that a thousand covariances do not hide the next segment's metadata. */
const MAX_KEYWORDS = 200;
const MAX_RECORDS = 5;
const MAX_COMMENTS = 50;

/** A format that has no such keyword supplies it from nowhere in the source. */
function isPlaceholder({ field, block }: PlacedField): boolean {
  return field.start === field.end && (block.group.id === 'header' || field.text === 'UNKNOWN');
}

function isSame([a, b]: Pair<PlacedField>): boolean {
  if ((a && isPlaceholder(a)) || (b && isPlaceholder(b))) return true;
  if (a && b) return isSameField(a, b);
  const { text, keyword } = (a ?? b)!.field;
  return keyword?.default !== undefined && isSameValue(text, keyword.default, keyword);
}

function changeOf(keyword: string, [a, b]: Pair<Field>, where: string): KeywordChange {
  const [unitA, unitB] = [a ?? b, b ?? a].map((field) => field?.unit ?? field?.keyword?.unit);
  const text = (field: Field | undefined, unit: string | undefined): string | null =>
    field ? joined(' ', field.text, unitA !== unitB && unit && `[${unit}]`) : null;
  return {
    keyword,
    a: text(a, unitA),
    b: text(b, unitB),
    unit: unitA === unitB ? unitA : undefined,
    where: where || undefined,
    offsets: { a: a?.start, b: b?.start },
  };
}

export interface KeywordOptions {
  /** False if either source is of a format that has no CCSDS version and no comments. */
  areBothEncoded: boolean;
}

class Comparer {
  readonly keywords: KeywordChange[] = [];
  readonly records: Change[] = [];
  readonly comments: Change[] = [];
  readonly notes = new Set<string>();
  /** Of changed keywords, by the id of their group. */
  private readonly counts = new Map<string, number>();
  private hasMoreRecords = false;
  private tally = new CommentTally();

  constructor(private readonly options: KeywordOptions) {}

  *messages([a, b]: Pair<Message>, where: string): Task<void> {
    if (!a || !b || a.table.type !== b.table.type) return this.unlikeMessages([a, b], where);
    const { areBothEncoded } = this.options;
    if (areBothEncoded && a.version.text !== b.version.text)
      this.add('message', changeOf(versionName(a.table.type), [a.version, b.version], where));
    this.tally = new CommentTally();
    yield* this.blocks([rootOf(a), rootOf(b)], where);
    if (areBothEncoded)
      this.comments.push(...this.tally.changes().slice(0, MAX_COMMENTS + 1 - this.comments.length));
  }

  isFull(groupId: string): boolean {
    return (this.counts.get(groupId) ?? 0) > MAX_KEYWORDS;
  }

  private unlikeMessages([a, b]: Pair<Message>, where: string): void {
    if (a) this.add('message', changeOf(versionName(a.table.type), [a.version, undefined], where));
    if (b) this.add('message', changeOf(versionName(b.table.type), [undefined, b.version], where));
    if (!a || !b) return;
    this.notes.add(
      `Only the keywords that both types have are compared: ${a.table.type} and ${b.table.type}.`,
    );
    const [scopeA, scopeB] = [a, b].map((message) => scopeOf(rootOf(message), true));
    this.fields(scopeA, scopeB, 'message', where, (name) => mayHave(scopeA, name) && mayHave(scopeB, name));
  }

  private add(groupId: string, change: KeywordChange): void {
    this.counts.set(groupId, (this.counts.get(groupId) ?? 0) + 1);
    if (!this.isFull(groupId)) this.keywords.push(change);
    else this.notes.add(`More keywords differ: only ${MAX_KEYWORDS} are listed for each kind of block.`);
  }

  private fields(
    a: Scope,
    b: Scope,
    groupId: string,
    where: string,
    isWanted?: (name: string) => boolean,
  ): void {
    for (const key of new Set([...a.fields.keys(), ...b.fields.keys()])) {
      const pair: Pair<PlacedField> = [a.fields.get(key), b.fields.get(key)];
      const { name } = (pair[0] ?? pair[1])!.field;
      if (isWanted?.(name) !== false && !isSame(pair))
        this.add(groupId, changeOf(name, [pair[0]?.field, pair[1]?.field], where));
    }
  }

  private *blocks(pair: Pair<ScopedBlock>, where: string): Task<void> {
    const [a, b] = pair.map((block) => scopeOf(block));
    this.fields(a, b, (pair[0] ?? pair[1])!.group.id, where);
    for (const { comments } of a.blocks) this.tally.add('a', comments);
    for (const { comments } of b.blocks) this.tally.add('b', comments);
    yield* this.dataLines(a, b, where);
    for (const id of new Set([...a.repeating.keys(), ...b.repeating.keys()])) {
      let number = 0;
      for (const inner of pairedBlocks(a, b, id)) {
        if (this.isFull(id)) break;
        yield* this.blocks(inner, joined(', ', where, labelOf((inner[0] ?? inner[1])!, ++number)));
        if (inner[0]) yield inner[0].start;
      }
    }
  }

  private *dataLines(a: Scope, b: Scope, where: string): Task<void> {
    const [blockA, blockB] = [a, b].map(({ blocks }) =>
      blocks.find(({ node }) => node.contents.some(({ kind }) => kind === 'records')),
    );
    if (this.hasMoreRecords || !(blockA || blockB)) return;
    for (const change of recordChanges(blockA, blockB)) {
      if (typeof change === 'number') yield change;
      else if (this.records.length < MAX_RECORDS) this.records.push({ ...change, where: where || undefined });
      else {
        this.hasMoreRecords = true;
        return void this.notes.add(`More data lines differ: only the first ${MAX_RECORDS} are listed.`);
      }
    }
  }
}

/** Messages are matched in order, as are their segments. Its progress runs through A. */
export function* keywordDifference(
  a: Iterable<Message>,
  b: Iterable<Message>,
  options: KeywordOptions,
): Task<KeywordDifference> {
  const comparer = new Comparer(options);
  const areNumbered = hasSeveral(a) || hasSeveral(b);
  let number = 0;
  for (const pair of paired(a, b)) {
    if (comparer.isFull('message')) break;
    yield* comparer.messages(pair, areNumbered ? `message ${++number}` : '');
    if (pair[0]) yield pair[0].root.end;
  }
  const { keywords, records, comments, notes } = comparer;
  if (comments.length > MAX_COMMENTS) notes.add(`More comments differ: only ${MAX_COMMENTS} are listed.`);
  return { keywords, records, comments: comments.slice(0, MAX_COMMENTS), notes: [...notes] };
}
