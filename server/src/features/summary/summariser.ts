import { EarthOrientation } from '../../astro/earth/orientation';
import type { FormatId } from '../../formats';
import { hasTrajectory } from '../../model/views/ephemeris';
import { BurnFinder } from '../../operations/burns/finder';
import type { Block, DataRecord, Listener, MessageContext } from '../../reading/events';
import { secondsBetween } from '../../values/time-arithmetic';
import { summariseConjunction } from './conjunction';
import type { MessageSummary, SegmentSummary, Series } from './model';
import { SegmentCounter } from './segment';
import type { Extent } from './series';

export interface SummaryOptions {
  /** Of both objects of a CDM together, in metres. It overrides the message's comments. */
  hardBodyRadius?: number;
  /** That of a source which is neither KVN nor XML. */
  format?: FormatId;
  /** This takes several times as long as the reading itself. */
  findsBurns?: boolean;
  /** Takes each summary as its message ends. `messages` then stays empty, however long the catalogue. */
  onMessage?: (summary: MessageSummary) => void;
  /** Likewise, in place of a message's `segments`. */
  onSegment?: (summary: SegmentSummary) => void;
  /** Likewise, in place of a segment's `series`. */
  onSeries?: (series: Series) => void;
}

/** What a format's reader has supplied takes no room in the source. */
function stated(header: Block, name: string): string | undefined {
  const field = header.field(name);
  return field && field.end > field.start ? field.text || undefined : undefined;
}

/** Summarises each message of a document as it is read, whatever errors it has. */
export class Summariser implements Listener {
  readonly messages: MessageSummary[] = [];
  private summary: MessageSummary | undefined;
  private segment: SegmentCounter;
  private readonly earth = new EarthOrientation();
  private burns: BurnFinder | undefined;
  private lastExtent: Extent | undefined;
  private lastTimeSystem: string | undefined;

  constructor(private readonly options: SummaryOptions = {}) {
    this.segment = new SegmentCounter(options.onSeries);
  }

  beginMessage({ table, version, encoding, root }: MessageContext): void {
    const { type, title } = table;
    const { format } = this.options;
    this.summary = {
      offset: root.start,
      type,
      version: version.text,
      ...(format ? { format } : { encoding }),
      title,
      records: 0,
      segments: [],
    };
    this.segment = new SegmentCounter(this.options.onSeries);
    this.burns = this.options.findsBurns && hasTrajectory(table) ? new BurnFinder(this.earth) : undefined;
    this.lastExtent = undefined;
  }

  record(record: DataRecord, block: Block): void {
    this.segment.record(record, block);
    this.burns?.record(record, block);
  }

  closeBlock(block: Block): void {
    if (!this.summary) return;
    this.burns?.closeBlock(block);
    if (block.group.id === 'header') {
      this.summary.originator = stated(block, 'ORIGINATOR');
      this.summary.creationDate = stated(block, 'CREATION_DATE');
      this.summary.messageId = stated(block, 'MESSAGE_ID');
    } else if (block.group.id === 'segment') this.closeSegment(block, this.summary);
    else this.segment.closeBlock(block);
  }

  endMessage({ root }: MessageContext): void {
    if (!this.summary) return;
    // The segments go last, so that the short facts open the JSON.
    const { segments, ...rest } = this.summary;
    const conjunction =
      rest.type === 'CDM' ? summariseConjunction(root, this.options.hardBodyRadius) : undefined;
    const summary = { ...rest, conjunction, ...this.burns?.finish(), segments };
    this.summary = undefined;
    if (this.options.onMessage) this.options.onMessage(summary);
    else this.messages.push(summary);
  }

  private closeSegment(block: Block, message: MessageSummary): void {
    const summary = this.segment.finish(block, message.type);
    const { extent } = this.segment;
    const continues = message.type !== 'TDM' && this.lastTimeSystem === summary.timeSystem;
    if (continues && extent?.inSeconds && this.lastExtent) {
      const seconds = secondsBetween(this.lastExtent.last.time, extent.first.time, extent.timeSystem);
      if (seconds > 0) summary.gapBefore = seconds;
    }
    if (this.options.onSegment) this.options.onSegment(summary);
    else message.segments.push(summary);
    message.records += summary.records;
    this.lastExtent = extent;
    this.lastTimeSystem = summary.timeSystem;
    this.segment = new SegmentCounter(this.options.onSeries);
  }
}
