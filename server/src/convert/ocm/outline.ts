/** What an OEM gives to the header and metadata of an OCM, which has only one of each. */
import type { Block, Comment, DataRecord, Field, Listener, Marker, Message, Span } from '../../message/model';
import { timeOf } from '../../message/values';
import { compareInstants, type Instant } from '../../values/instant';
import { isNumber } from '../../values/number';
import type { Remarks } from '../notes';
import type { Values } from './history';

const DESIGNATOR = /^\d{4}-\d{3}[A-Z]{1,3}$|^UNKNOWN$/;

interface Bound {
  text: string;
  time: Instant | undefined;
}

export function valuesOf({ fields }: Block): Values {
  return Object.fromEntries(fields.map(({ name, text }) => [name, text]));
}

/** What an OCM can keep only as a comment: a keyword that is unknown or repeated. */
export function strayComment({ keyword, fault, written, text }: Field): string | undefined {
  return keyword && fault !== 'repeated' ? undefined : `${written} = ${text}`;
}

export function isInSegment(block: Block | undefined): boolean {
  return block !== undefined && (block.group.id === 'segment' || isInSegment(block.parent));
}

export class Outline implements Listener {
  readonly comments: string[] = [];
  header: Values = {};
  /** The first segment's metadata. */
  first: Values = {};
  segments = 0;
  hasCovariance = false;
  private messages = 0;
  private isOem = false;
  private start: Bound | undefined;
  private stop: Bound | undefined;

  constructor(private readonly remarks: Remarks) {}

  get metadata(): Values {
    const { OBJECT_NAME, OBJECT_ID = '', TIME_SYSTEM, START_TIME } = this.first;
    return {
      OBJECT_NAME,
      [DESIGNATOR.test(OBJECT_ID) ? 'INTERNATIONAL_DESIGNATOR' : 'OBJECT_DESIGNATOR']: OBJECT_ID,
      TIME_SYSTEM,
      EPOCH_TZERO: START_TIME,
      START_TIME: this.start?.text,
      STOP_TIME: this.stop?.text,
    };
  }

  combined(item: Field | Comment | Marker): void {
    if (item.kind !== 'comment' && item.kind !== 'field') return;
    this.comments.push(item.kind === 'field' ? `${item.name} = ${item.text}` : item.text);
    this.remarks.notices.add('ndm', item, "This becomes a comment in the OCM's header.");
  }

  beginMessage({ table: { type }, version }: Message): void {
    const { losses } = this.remarks;
    this.isOem = type === 'OEM';
    if (!this.isOem) losses.add('type', version, `Only an OEM can become an OCM, not this ${type}.`);
    else if (++this.messages > 1)
      losses.addOnce('second', version, 'An OCM is made from one OEM, and this is a second; split the file.');
  }

  comment({ text }: Comment, block: Block): void {
    if (!isInSegment(block)) this.comments.push(text);
  }

  field(field: Field, block: Block): void {
    if (!this.isOem) return;
    const { notices } = this.remarks;
    if (field.keyword?.type === 'time') this.checkTime(field.text, field);
    const stray = strayComment(field);
    if (stray !== undefined) {
      notices.add('stray', field, `An OCM has no place for this ${field.written}, so it becomes a comment.`);
      if (!isInSegment(block)) this.comments.push(stray);
    } else if (block.group.id === 'metadata' && this.messages === 1) this.noteMetadata(field, block);
  }

  openBlock(block: Block): void {
    const { id } = block.group;
    if (id === 'header') this.header = valuesOf(block);
    else if (id === 'metadata' && ++this.segments === 1) this.first = valuesOf(block);
    else if (id === 'covarianceMatrix') this.hasCovariance = true;
  }

  record(record: DataRecord): void {
    if (this.isOem && !record.bytes) this.checkTime(record.text(0), record.span(0));
  }

  /** OEM 1.0 allows Julian dates, which would keep their text and lose their meaning. */
  private checkTime(text: string, at: Span): void {
    if (!isNumber(text)) return;
    const message = `An OCM would take ${text} for seconds from EPOCH_TZERO; write the times as calendar dates first.`;
    this.remarks.losses.addOnce('number', at, message);
  }

  private noteMetadata(field: Field, block: Block): void {
    const { notices, losses } = this.remarks;
    const { name, text } = field;
    const first = this.first[name] ?? '';
    if (name === 'START_TIME') this.start = further(this.start, field, block, -1);
    if (name === 'STOP_TIME') this.stop = further(this.stop, field, block, 1);
    if (this.segments > 1) {
      if (name === 'TIME_SYSTEM' && text.toUpperCase() !== first.toUpperCase())
        losses.add(name, field, `An OCM has one TIME_SYSTEM, so it cannot change from ${first} to ${text}.`);
      else if (name === 'START_TIME')
        notices.addOnce(
          name,
          field,
          "Each segment's START_TIME and STOP_TIME become comments of its trajectory.",
        );
      else if (name.startsWith('OBJECT_') && text !== first)
        notices.add(name, field, `An OCM has one ${name}, so this one becomes a comment of its trajectory.`);
    } else if (name === 'START_TIME')
      notices.add('zero', field, `Supplied for the OCM: EPOCH_TZERO = ${text}. The lines keep their dates.`);
    else if (name === 'OBJECT_ID' && text !== '' && !DESIGNATOR.test(text))
      notices.add(name, field, `${text} is no international designator, so it becomes OBJECT_DESIGNATOR.`);
    else if (name === 'TIME_SYSTEM' && text.toUpperCase() === 'SCLK')
      losses.add(
        name,
        field,
        "With SCLK, an OCM needs the clock's reading at a UTC time, which an OEM lacks.",
      );
  }
}

function further(bound: Bound | undefined, field: Field, block: Block, direction: 1 | -1): Bound {
  const time = timeOf(field, block);
  const isFurther = !bound?.time || (time !== undefined && compareInstants(time, bound.time) * direction > 0);
  return bound && !isFurther ? bound : { text: field.text, time };
}
