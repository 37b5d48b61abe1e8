/** Builds an OEM, AEM or TDM from what a reader found in another format. */
import {
  blockOf,
  blocksOf,
  commentOf,
  fieldOf,
  messageOf,
  partOf,
  recordsOf,
  type PlacedText,
  type Values,
} from '../../model/build';
import { blockFromKeywords, keywordNamed } from '../../model/from-keywords';
import { sequence, type BlockNode, type Content, type Message } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import { planFor, type Plan } from '../../reading/plan';
import type { Keyword, RecordLayout, Table } from '../../standards/table';
import type { GivenValues } from '../wanted';

export interface ImportedCovariance extends Span {
  epoch: string;
  frame: PlacedText | undefined;
  /** The lower triangle, row by row, in km and s. */
  entries: readonly PlacedText[];
}

/** The keywords and comments of a header or of a segment's metadata. */
export interface ImportedBlock {
  /** Where what is supplied or missing is shown. */
  place: Span;
  values: Values;
  comments: readonly PlacedText[];
}

export interface ImportedSegment {
  metadata: ImportedBlock;
  /** Of its records. */
  place: Span;
  /** Reads the records from the source. `layouts` are those that the metadata selects. */
  batches(layouts: readonly RecordLayout[]): Iterable<RecordBatch>;
  covariances?: Iterable<ImportedCovariance>;
}

export interface ImportedMessage {
  table: Table;
  header: ImportedBlock;
  segments: readonly ImportedSegment[];
}

type BlockId = 'header' | 'metadata';

/** The block's own values come first, then the user's. */
function keywordBlock(plan: Plan, id: BlockId, imported: ImportedBlock, given: GivenValues): BlockNode {
  const { place, values, comments } = imported;
  const part = partOf(plan, id);
  const lacking = Object.entries(given).filter(([name]) => !values[name] && keywordNamed(part, name));
  const fields = [...Object.entries(values), ...lacking].flatMap(([name, value]) => {
    if (value === undefined) return [];
    const placed = typeof value === 'string' ? { start: place.start, end: place.end, text: value } : value;
    return fieldOf(keywordNamed(part, name), name, placed);
  });
  const block = blockFromKeywords(plan, part, fields, place);
  return { ...block, contents: [...comments.map((each) => commentOf(each.text, each)), ...block.contents] };
}

export function layoutsFor(
  table: Table,
  metadata: ImportedBlock,
  given: GivenValues,
): readonly RecordLayout[] {
  const plan = planFor(table, 'kvn');
  return plan.records[0].node.layouts(new ScopedBlock(keywordBlock(plan, 'metadata', metadata, given)));
}

/** The mandatory keywords of the block that neither the source nor the user gives. */
export function lackingIn(
  table: Table,
  id: BlockId,
  { values }: ImportedBlock,
  given: GivenValues,
): Keyword[] {
  const { keywords } = partOf(planFor(table, 'kvn'), id);
  return [...keywords].flatMap(([name, keyword]) =>
    keyword.required && !keyword.names && !values[name] && !given[name] ? keyword : [],
  );
}

function covarianceSection(plan: Plan, place: Span, covariances: Iterable<ImportedCovariance>): BlockNode {
  const part = partOf(plan, 'covarianceMatrix');
  const [epoch, frame, ...entries] = part.keywords.values();
  const matrices = sequence(function* () {
    for (const each of covariances) {
      const fields = entries.map((keyword, at) => fieldOf(keyword, keyword.name, each.entries[at]));
      if (each.frame) fields.unshift(fieldOf(frame, frame.name, each.frame));
      fields.unshift(fieldOf(epoch, epoch.name, { start: each.start, end: each.end, text: each.epoch }));
      yield blockOf(part, each, fields);
    }
  });
  return blockOf(partOf(plan, 'covarianceSection'), place, [blocksOf(part, matrices)]);
}

function segmentBlock(plan: Plan, segment: ImportedSegment, given: GivenValues): BlockNode {
  const { place, covariances } = segment;
  const metadata = keywordBlock(plan, 'metadata', segment.metadata, given);
  const layouts = plan.records[0].node.layouts(new ScopedBlock(metadata));
  const data: Content[] = [recordsOf(sequence(() => segment.batches(layouts)[Symbol.iterator]()))];
  if (covariances) data.push(covarianceSection(plan, place, covariances));
  return blockOf(partOf(plan, 'segment'), place, [metadata, blockOf(partOf(plan, 'data'), place, data)]);
}

export function importedMessage({ table, header, segments }: ImportedMessage, given: GivenValues): Message {
  const plan = planFor(table, 'kvn');
  const blocks = sequence(function* () {
    for (const segment of segments) yield segmentBlock(plan, segment, given);
  });
  const whole = { start: header.place.start, end: segments.at(-1)?.place.end ?? header.place.end };
  const body = blockOf(partOf(plan, 'body'), whole, [blocksOf(partOf(plan, 'segment'), blocks)]);
  const message = messageOf(plan, header.place, [keywordBlock(plan, 'header', header, given), body]);
  const root = { ...message.root, ...whole };
  return { ...message, root, keywordWidth: 'INTERPOLATION_DEGREE'.length };
}
