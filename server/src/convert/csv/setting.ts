/** Where a run of records stands: its message, its block, and the keywords that say what its numbers mean. */
import type { Block, Message } from '../../message/model';

/** Texts by the label of their column. */
export type Labelled = Map<string, string>;

/** The times that bound a block say nothing that its records do not. */
const BOUNDS = /(?:START|STOP)_TIME$/;

function keywordsOf({ fields }: Block): Labelled {
  const telling = fields.filter(({ keyword, name }) => keyword && !keyword.repeats && !BOUNDS.test(name));
  return new Map(telling.map(({ name, text, unit }) => [name, unit ? `${text} [${unit}]` : text]));
}

export class Setting {
  private messages = 0;
  private type = '';
  private runs = 0;
  private metadata: Labelled = new Map();

  beginMessage({ table }: Message): void {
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

/** Finds what differs between runs, and so needs a column for a row to make sense. */
export class Differences {
  readonly labels = new Set<string>();
  private readonly firsts = new Map<string, Labelled>();

  add(parts: ReadonlyMap<string, Labelled>): void {
    for (const [name, part] of parts) {
      const first = this.firsts.get(name) ?? part;
      this.firsts.set(name, first);
      for (const label of [...first.keys(), ...part.keys()])
        if (first.get(label) !== part.get(label)) this.labels.add(label);
    }
  }
}
