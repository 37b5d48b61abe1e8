/** What a scanner feeds: the messages of one document, one after another. */
import { nearestTable } from '../standards/catalog';
import type { MessageType } from '../standards/table';
import { BatchBuffer } from './batch-buffer';
import type { MessageBlock } from './block';
import type { Dialect } from './dialect';
import type { Field, Neighbour, Span } from './events';
import type { LongMessage } from './limits';
import type { Observer } from './observer';
import { OpenMessage, rootBlock, type MessageHost } from './open-message';
import { planFor, type Plan, type Slot } from './plan';
import { Run } from './run';
import { copyBlock, describeBlock } from './seal';
import { isSameVersion, versionOfBook } from './version';

/** A message as a checkpoint keeps it, with no positions. Checkpoints with only records between them share one. */
export interface SavedMessage {
  plan: Plan;
  version: Field;
  versionKnown: boolean;
  root: MessageBlock;
  slot: Slot;
  /** Equal for two messages that will read what follows alike. */
  signature: string;
}

/** What changes from one record to the next. Plain data. */
export interface Progress {
  /** Counted from the checkpoint. */
  previous: Neighbour;
  run: { signature: string; count: number } | undefined;
}

export interface ReaderState {
  message: SavedMessage;
  progress: Progress;
}

function shifted({ name, start, end }: Neighbour, by: number): Neighbour {
  return { name, start: start + by, end: end + by };
}

export class Reader implements MessageHost {
  readonly compiled = new WeakMap();
  message: OpenMessage | undefined = undefined;
  private saved: { message: SavedMessage; from: OpenMessage; revision: number } | undefined;
  private buffer: BatchBuffer | undefined;
  private recent: { type: MessageType; version: string; plan: Plan } | undefined;

  constructor(
    readonly dialect: Dialect,
    readonly observer: Observer,
    readonly long: LongMessage,
  ) {}

  /** Made when it is first needed, since most messages have no records. */
  get batch(): BatchBuffer {
    return (this.buffer ??= new BatchBuffer());
  }

  /** Reading could resume from here. */
  get settled(): boolean {
    return this.message?.settled ?? true;
  }

  /** `lead` is the version line, or the root's start tag. */
  begin(type: MessageType, version: Field, lead: Neighbour): OpenMessage {
    if (this.recent?.type !== type || this.recent.version !== version.text) {
      const meant = versionOfBook(type, version.text) ?? version.text;
      const plan = planFor(nearestTable(type, meant), this.dialect.encoding);
      this.recent = { type, version: version.text, plan };
    }
    const { plan } = this.recent;
    this.message = new OpenMessage(
      this,
      plan,
      version,
      isSameVersion(version.text, plan.table),
      rootBlock(plan, lead),
    );
    return this.message;
  }

  /** `last` is the root's end tag. */
  end(last?: Span): void {
    this.message?.end(last, false);
    this.message = undefined;
  }

  /** Ends a message that the file breaks off. The scanner has reported that, so nothing is reported missing. */
  abandon(): void {
    this.message?.end(undefined, true);
    this.message = undefined;
  }

  save(offset: number): ReaderState | undefined {
    const { message } = this;
    if (!message) return undefined;
    message.catchUp();
    const { plan, version, versionKnown, root, tree, run, revision } = message;
    const identity = [plan.table.type, version.text, plan.table.draft, tree.slot.index];
    if (this.saved?.from !== message || this.saved.revision !== revision) {
      const signature = JSON.stringify([identity, describeBlock(root, run?.block)]);
      const saved = { plan, version, versionKnown, root: copyBlock(root), slot: tree.slot, signature };
      this.saved = { message: saved, from: message, revision };
    }
    const progress = {
      previous: shifted(tree.previous, -offset),
      run: run && { signature: JSON.stringify([identity, run.answers]), count: run.block.recordCount },
    };
    return { message: this.saved.message, progress };
  }

  restore({ message: saved, progress }: ReaderState, offset: number): OpenMessage {
    const { plan, version, versionKnown, root, slot } = saved;
    const message = new OpenMessage(this, plan, version, versionKnown, copyBlock(root), slot);
    const { tree } = message;
    tree.previous = tree.innermost.last = shifted(progress.previous, offset);
    if (progress.run) {
      tree.innermost.recordCount = progress.run.count;
      message.run = new Run(slot, tree.innermost, message);
      message.run.previous.start = tree.previous.start;
      message.run.previous.end = tree.previous.end;
    }
    message.settled = true;
    this.saved = { message: saved, from: message, revision: message.revision };
    return (this.message = message);
  }
}
