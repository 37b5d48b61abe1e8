/** The library's promises. This file imports nothing, so that no inner type becomes one by accident. */

/** Lines and columns count from 1. Columns are in UTF-16 units, and `endColumn` is the first that is outside. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A finding, as in the JSON report of `ccsds-nav check`. */
export interface Diagnostic extends Place {
  readonly rule: string;
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
  /** Whether `check --fix` would mend it. */
  readonly fixable: boolean;
  /** How many findings it stands for, where that is more than one. */
  readonly count?: number;
  /** How many of those are fixable. */
  readonly fixableCount?: number;
}

/** What was supplied, moved or left out; or why something cannot be done. It has a place where one is known. */
export interface Notice extends Partial<Place> {
  readonly message: string;
}

export interface Value {
  readonly keyword: string;
  /** As it is written, without the unit. */
  readonly text: string;
  /** In `unit`. NaN where the value is not one number. */
  readonly number: number;
  /** The unit that is written, or else the one that the standard gives the keyword. */
  readonly unit: string | undefined;
  /**
   * Where it stands in the input, or what it was made from. For a record's column, that is the whole record.
   * Undefined in a message that `merge` made.
   */
  readonly place: Place | undefined;
}

/** A data line, or its XML element. A column is given by its name, or by its index; the time is column 0. */
export interface DataRecord {
  /** The TDM keyword or the NHM mnemonic. */
  readonly key: string | undefined;
  /** As it is written. */
  readonly time: string;
  /** The name of each of its columns; '' where the standard has none. */
  readonly columns: readonly string[];
  /** NaN for a column that is absent, or is not a number. */
  number(column: string | number): number;
  text(column: string | number): string | undefined;
  value(column: string | number): Value | undefined;
}

/** The names of a block's keywords. */
export type KeywordOf<Parent> = Extract<keyof Parent, Capitalize<string>>;

/** The names of a block's lists of inner blocks. */
export type ListOf<Parent> = {
  [Name in keyof Parent]-?: Parent[Name] extends readonly Block[] ? Name : never;
}[keyof Parent];

/** Each keyword that it has is also a property, which gives the value's text. So is each block inside it. */
export interface Block {
  readonly comments: readonly string[];
  /** Those of its own keywords, in the order of the input. */
  values(): Value[];
  value<Name extends KeywordOf<this>>(
    keyword: Name,
  ): undefined extends this[Name] ? Value | undefined : Value;
  value(keyword: string): Value | undefined;
  /** Goes through a list such as `segments` without holding it in memory. */
  each<Name extends ListOf<this>>(
    list: Name,
  ): this[Name] extends readonly (infer Each)[] ? Iterable<Each> : never;
}

export interface BlockWithRecords extends Block {
  /** They are read from the input each time that they are iterated, and never held. */
  readonly records: Iterable<DataRecord>;
}

export interface CheckOptions {
  /** What a `ccsds-nav.json` holds, as its text or as an object. The library never looks for that file. */
  readonly configuration?: string | object;
  /** Profiles to hold the input to: `tracss`, `space-track`, or those of the configuration. */
  readonly profiles?: readonly string[];
  /** The input's path from the configuration's folder, with forward slashes, for its `files` patterns. */
  readonly path?: string;
}

export interface ForceOptions {
  /** Go on in spite of errors, and carry them over as they are. */
  readonly force?: boolean;
  /** Is told of each value that is supplied, moved or left out. */
  readonly onNotice?: (notice: Notice) => void;
}

export interface ReadOptions<Type extends string = string> extends CheckOptions, ForceOptions {
  /** Refuse a message of any other type, and give the result this one. */
  readonly type?: Type;
  /** By keyword, what a file of STK, modified ITC or SP3 leaves unsaid. `transform` changes what a message says. */
  readonly set?: Readonly<Record<string, string>>;
}

export interface WriteOptions extends ForceOptions {
  /** Give XML elements the `ndm:` prefix. */
  readonly qualified?: boolean;
}
