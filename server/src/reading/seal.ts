/**
 * A long message forgets where its earlier parts stood. What is left holds no position, so it stays true
 * when text is inserted above it, and reading can resume from a copy of it.
 */
import { MessageBlock } from './block';
import { isNowhere, NOWHERE, type Field, type Marker, type Neighbour, type Span } from './events';

const NO_SPAN: Span = { start: NOWHERE, end: NOWHERE };

export function sealedField(field: Field): Field {
  if (isNowhere(field)) return field;
  const spans = { nameSpan: NO_SPAN, valueSpan: NO_SPAN, unitSpan: undefined, endNameSpan: undefined };
  return { ...field, ...NO_SPAN, ...spans, attributes: undefined };
}

function sealedMarker(marker: Marker | undefined): Marker | undefined {
  return marker && !isNowhere(marker)
    ? { ...marker, ...NO_SPAN, nameSpan: NO_SPAN, partner: undefined }
    : marker;
}

function sealedNeighbour(neighbour: Neighbour): Neighbour {
  return isNowhere(neighbour) ? neighbour : { name: neighbour.name, ...NO_SPAN };
}

export function seal(block: MessageBlock): void {
  if (block.finished && block.sealed) return;
  block.sealed = block.finished;
  block.start = block.end = NOWHERE;
  block.first = NO_SPAN;
  block.fields = block.fields.map(sealedField);
  block.comments = [];
  block.open = sealedMarker(block.open);
  block.close = sealedMarker(block.close);
  block.lead = sealedNeighbour(block.lead);
  block.last = sealedNeighbour(block.last);
  block.adopted = undefined;
  // Nothing that follows depends on the header, so an edit there need not reach the rest of the file.
  if (!block.parent)
    block.children = block.children.filter((child) => !(child.finished && child.group.id === 'header'));
  block.children.forEach(seal);
}

export function copyBlock(block: MessageBlock, parent?: MessageBlock): MessageBlock {
  const copy = Object.assign(new MessageBlock(block.part, parent, block.lead, block.first), block, {
    parent,
  });
  copy.fields = [...block.fields];
  copy.had = [...block.had];
  copy.comments = [];
  copy.children = block.children.map((child) => copyBlock(child, copy));
  copy.pending = copy.children.filter((child) => !child.finished);
  return copy;
}

/** Everything in a sealed block that can affect later reading, except the record count of the current run. */
export function describeBlock(block: MessageBlock, counting: MessageBlock | undefined): unknown {
  return [
    block.group.id,
    block.finished,
    block.hasStrays,
    block.isExcused,
    block.open?.name,
    block.open?.written,
    block.close?.name,
    block.lead.name,
    block === counting ? 0 : [block.last.name, block.recordCount],
    block.had.map((group) => group.id),
    block.fields.map(({ name, written, text, unit, fault }) => [name, written, text, unit, fault]),
    block.children.map((child) => describeBlock(child, counting)),
  ];
}
