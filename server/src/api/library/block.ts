/** A block of the model as the library gives it: frozen, with a property for each keyword and inner block. */
import { sequence, type BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Places } from './places';
import { recordsOf } from './records';
import { isWrapper, type Shape } from './shape';
import type { DataRecord, Value } from './types';
import { valueOf } from './value';

function commentsOf({ contents }: BlockNode): string[] {
  return contents.flatMap((content) => {
    if (content.kind === 'comment') return content.text;
    return content.kind === 'block' && isWrapper(content.part.group) ? commentsOf(content) : [];
  });
}

/** Whoever makes one freezes it. */
export class LibraryBlock {
  declare readonly comments: readonly string[];
  readonly #block: ScopedBlock;
  readonly #shape: Shape;
  readonly #places: Places;

  /** `first` are properties that stand before the block's own. */
  constructor(block: ScopedBlock, shape: Shape, places: Places, first: object = {}) {
    this.#block = block;
    this.#shape = shape;
    this.#places = places;
    const properties: Record<string, unknown> = Object.assign(this, first) as never;
    properties.comments = Object.freeze(commentsOf(block.node));
    for (const { name, text } of block.fields) properties[name] ??= text;
    for (const inner of shape.children) {
      if (inner.isList) this.#defineList(inner);
      else for (const only of this.#blocks(inner)) properties[inner.name] ??= only;
    }
  }

  get records(): Iterable<DataRecord> {
    return sequence(() => recordsOf(this.#block, this.#places));
  }

  values(): Value[] {
    return this.#block.fields.map((field) => valueOf(field, this.#block, this.#places));
  }

  value(keyword: string): Value | undefined {
    const field = this.#block.fields.find(({ name }) => name === keyword);
    return field && valueOf(field, this.#block, this.#places);
  }

  each(list: string): Iterable<LibraryBlock> {
    const inner = this.#shape.children.find(({ name, isList }) => isList && name === list);
    if (!inner) throw new RangeError(`The ${this.#block.group.title} has no list "${list}".`);
    return sequence(() => this.#blocks(inner));
  }

  *#blocks(shape: Shape): Generator<LibraryBlock> {
    for (const block of this.#block.each(shape.id)) {
      const inner = new LibraryBlock(block, shape, this.#places);
      Object.freeze(inner);
      yield inner;
    }
  }

  /** A list may be of any length, so it is read on first use. */
  #defineList(shape: Shape): void {
    let list: readonly LibraryBlock[] | undefined;
    Object.defineProperty(this, shape.name, {
      enumerable: true,
      get: () => (list ??= Object.freeze([...this.#blocks(shape)])),
    });
  }
}
