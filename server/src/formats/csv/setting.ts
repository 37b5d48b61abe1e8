/** Where a run of records stands: its message, its block, and the keywords that say what its numbers mean. */
import type { Block, MessageContext } from '../../reading/events';
import type { MessageType } from '../../standards/table';

/** Texts by the label of their column. */
export type Labelled = Map<string, string>;

/** The times that bound a block say nothing that its records do not. */
const BOUNDS = /(?:START|STOP)_TIME$/;

/** Without these, the numbers of an attitude cannot be read. */
const CONVENTIONS = ['EULER_ROT_SEQ', 'ATTITUDE_DIR', 'RATE_FRAME', 'ANGVEL_FRAME'];
/** They hold for a table as a whole, as its reader expects them to. */
const FRAMES = ['CENTER_NAME', 'REF_FRAME', 'TRAJ_REF_FRAME', 'REF_FRAME_A', 'REF_FRAME_B', 'TIME_SYSTEM'];

export function keywordsOf({ fields }: Block): Labelled {
  const telling = fields.filter(({ keyword, name }) => keyword && !keyword.repeats && !BOUNDS.test(name));
  return new Map(telling.map(({ name, text, unit }) => [name, unit ? `${text} [${unit}]` : text]));
}

export class Setting {
  type!: MessageType;
  private messages = 0;
  private runs = 0;
  private metadata: Labelled = new Map();

  beginMessage({ table }: MessageContext): void {
    this.messages++;
    this.type = table.type;
    this.runs = 0;
  }

  openBlock(block: Block): void {
    if (block.group.id === 'metadata') this.metadata = keywordsOf(block);
  }

  /** For the next run. Each part is compared only with those of the same name. */
  next(block: Block): Map<string, Labelled> {
    const place = new Map([
      ['MESSAGE', String(this.messages)],
      ['BLOCK', String(++this.runs)],
      ['BLOCK_TYPE', block.group.title],
    ]);
    return new Map([
      ['place', place],
      ['metadata', this.metadata],
      [`${this.type} ${block.group.id}`, keywordsOf(block)],
    ]);
  }
}

/** Finds what needs a column for a row to make sense: what differs between runs, and what says how to read it. */
export class SharedColumns {
  readonly labels = new Set<string>();
  private readonly firsts = new Map<string, Labelled>();

  /** The frames and the time system that have no column, each as "KEYWORD = value". */
  get constants(): string[] {
    const all = new Map([...this.firsts.values()].flatMap((part) => [...part]));
    return FRAMES.filter((name) => all.has(name) && !this.labels.has(name)).map(
      (name) => `${name} = ${all.get(name)}`,
    );
  }

  add(parts: ReadonlyMap<string, Labelled>, type: MessageType): void {
    for (const [name, part] of parts) {
      const first = this.firsts.get(name) ?? part;
      this.firsts.set(name, first);
      // A TDM's metadata is all about its values: their offset, modulus, path, corrections and time tags.
      const isAllNeeded = type === 'TDM' && name === 'metadata';
      for (const label of [...first.keys(), ...part.keys()])
        if (isAllNeeded || CONVENTIONS.includes(label) || first.get(label) !== part.get(label))
          this.labels.add(label);
    }
  }
}
