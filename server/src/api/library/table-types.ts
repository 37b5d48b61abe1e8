/** The build replaces this file's declarations with ones that have every keyword (scripts/library/table-types.ts). */
import type { Block } from './types';

export type MessageType = string;

/** A format that can be written. */
export type FormatName = string;

export interface Message extends Block {
  readonly type: MessageType;
  readonly version: string;
  readonly segments: readonly Block[];
}

export type MessageOf<Type extends MessageType> = Message & { readonly type: Type };
