/**
 * The vocabulary of the keyword tables. A table is a tree that mirrors the message's XML; KVN is the
 * same tree read in order, where only the groups with `markers` show their edges.
 */
import type { RegistryName } from './registries/names';

export type Encoding = 'kvn' | 'xml';

export type MessageType =
  'OPM' | 'OMM' | 'OEM' | 'OCM' | 'TDM' | 'APM' | 'AEM' | 'ACM' | 'CDM' | 'RDM' | 'NHM';

export type ValueType =
  | 'text'
  | 'number'
  | 'integer'
  | 'time'
  /** A time, or seconds from EPOCH_TZERO. */
  | 'timeOrOffset'
  /** Numbers with blanks between them. */
  | 'numbers'
  /** Texts with commas between them; `values` and `registries` apply to each. */
  | 'list';

/** What a condition or a record layout can see: its own block first, then the blocks around it. */
export interface Scope {
  /** The keyword's value in upper case, or else its default; undefined when absent or empty. */
  value(keyword: string): string | undefined;
  /** Whether the keyword is written, whatever its default. */
  has(keyword: string): boolean;
  /** Every value of a keyword that repeats, as written. */
  all(keyword: string): string[];
}

export interface Condition {
  /** Completes "when ...", as in "INTERPOLATION is given". */
  text: string;
  /** Undefined when the message is too broken to tell, which silences the check. */
  holds(scope: Scope): boolean | undefined;
}

export interface Range {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
}

interface XmlSpelling {
  /** Where it is not the keyword's name. */
  element?: string;
  /** The attribute that holds the KVN name (less any `prefix`), as in `<rotation1 angle="X_ANGLE">`. */
  nameAttribute?: string;
  /** For a record's column: the elements between the record's own and this one. */
  path?: readonly string[];
}

export interface Keyword {
  kind: 'keyword';
  name: string;
  type: ValueType;
  /** What an engineer needs to know beyond the name. Plain text. */
  description: string;
  /** Mandatory whenever its group is there. */
  required?: boolean;
  requiredWhen?: Condition;
  allowedWhen?: Condition;
  /** What a receiver assumes when the keyword is left out. Never written out. */
  default?: string;
  /** Without brackets, spelled as the book spells it. */
  unit?: string;
  /** For a keyword without a `unit`: that of the data which it belongs to. It is never shown. */
  impliedUnit?: (scope: Scope) => string | undefined;
  /** The unit must be shown, whatever the book says of other keywords. */
  unitRequired?: boolean;
  range?: Range;
  /** How many numbers a `numbers` value may hold. */
  lengths?: readonly number[];
  /** The allowed values, in upper case. Any other is an error, unless `open`. */
  values?: readonly string[];
  /** Partners may agree on more than `values`, so another value is only a warning. */
  open?: boolean;
  /** The schema lists `values` in capitals alone, where most have each in lower case too. */
  capitalsOnly?: boolean;
  /** Lists that the value should be in, besides `values`. Any other value is a warning. */
  registries?: readonly RegistryName[];
  /** Values to offer in completion; nothing is checked against them. */
  suggestions?: readonly string[];
  /** A form that a text must have, or should have when `advice`. `expected` completes "must be ...". */
  pattern?: { regex: RegExp; expected: string; advice?: boolean };
  /** As a record, it may rightly be earlier than the span of its segment. */
  precedesSpan?: boolean;
  /** A time that is UTC whatever TIME_SYSTEM says. */
  utc?: boolean;
  /** A sensible value. The examples of a table's mandatory keywords together make a clean message. */
  example?: string;
  /** Where it is not the group's. */
  clause?: string;
  /** Its names in a draft or an earlier version. */
  formerNames?: readonly string[];
  repeats?: boolean;
  /** `name` is only the start of the keyword, as USER_DEFINED_ is. */
  prefix?: boolean;
  /** The KVN names that can fill this place, where there are several; `name` is then only a label. */
  names?: readonly string[];
  /** Neighbours with the same tag may stand in any order. */
  anyOrder?: string;
  /** Chooses, by the value, between neighbours that have the same KVN name. */
  whenValue?: RegExp;
  /** In KVN the value stands bare on this row of a matrix, counted from 1. */
  row?: number;
  xml?: XmlSpelling;
  /** The keyword exists in one encoding alone. */
  only?: Encoding;
  /** Where the schema differs from the book. Among records, only the `columns` form can differ, and only in `range`. */
  inXml?: Partial<Omit<Keyword, 'kind' | 'name' | 'inXml'>>;
}

/** A rule over several keywords of one group. */
export type Constraint =
  /** At most one alternative is given; exactly one when `required`. */
  | { kind: 'either'; alternatives: readonly (readonly string[])[]; required: boolean; clause?: string }
  | { kind: 'allOrNone'; keywords: readonly string[]; clause?: string };

export interface Group {
  kind: 'group';
  /** Unique in its table, and the same in every version. Rules name the groups that they check. */
  id: string;
  /** In lower case, to stand in a sentence: "state vector". */
  title: string;
  description: string;
  /** Such as "table 3-3". Its keywords and inner groups inherit it. */
  clause?: string;
  /** Its XML element; none if it exists only to carry KVN markers. */
  element?: string;
  /** The KVN lines that open and close it: ['META_START', 'META_STOP']. */
  markers?: readonly [string, string];
  /** The closing line may be left out. */
  optionalClose?: boolean;
  /** Comments may open the group, or follow its first keyword. */
  comments?: 'start' | 'afterFirst';
  /** They may stand between its keywords too. */
  innerComments?: boolean;
  min: number;
  max: number;
  requiredWhen?: Condition;
  /** A file may hold any number of these, so the reader forgets each once it is checked. */
  streamed?: boolean;
  children: readonly TableNode[];
  constraints?: readonly Constraint[];
  /** Its element in a draft or an earlier version. */
  formerElements?: readonly string[];
  inXml?: Partial<Pick<Group, 'min' | 'max' | 'comments' | 'innerComments' | 'constraints'>>;
}

export interface RecordLayout {
  /** The TDM keyword or NHM mnemonic that selects this layout. */
  key?: string;
  /** In KVN order, the time first. */
  columns: readonly Keyword[];
  /** The numbers of columns allowed, where it is not simply all of them. */
  counts?: readonly number[];
  /** The columns cannot be known: any number of further values may follow, of this type. */
  rest?: 'number' | 'text';
  /** What decides the columns, to follow "for": "TRAJ_TYPE = CARTPV". */
  reason?: string;
}

/** A run of data lines. No keyword follows it in its group. */
export interface Records {
  kind: 'records';
  /** One of them, in lower case: "ephemeris line". */
  title: string;
  description: string;
  clause: string;
  /**
   * - `columns`: a bare line; in XML, an element for each column (OEM, AEM).
   * - `line`: a bare line; in XML, the same text in one element (OCM, ACM).
   * - `observation`: `KEY = time value`; in XML, an element for each column (TDM).
   * - `mnemonic`: `KEY = time value...`; in XML, `keyElement` and an element for each column (NHM).
   */
  form: 'columns' | 'line' | 'observation' | 'mnemonic';
  element: string;
  keyElement?: string;
  required: boolean;
  /** Of the times, for each key. */
  order: 'increasing' | 'any';
  /** The keywords whose times bound the records. */
  span?: readonly [string, string];
  /** After this many records no rule can miss more, so a long message need not keep its metadata's positions. */
  enough?(scope: Scope): number;
  /** For `observation`: every data keyword. */
  keywords?: readonly Keyword[];
  /** One layout, or one for each key. It must depend on nothing but what it asks of `scope`. */
  layouts(scope: Scope): readonly RecordLayout[];
  /** KVN lines that suit the keywords' examples. */
  example: readonly string[];
}

export type TableNode = Keyword | Group | Records;

export interface Book {
  /** "CCSDS 502.0-B-3" */
  id: string;
  title: string;
}

/** The clauses of a book's syntax chapter, and what differs between books. */
export interface Syntax {
  maxLineLength?: number;
  /** A KVN comment may stand anywhere but between two records. */
  freeComments?: boolean;
  /** Whether a KVN value that has a unit shows it. */
  units: 'optional' | 'required' | 'forbidden';
  /** Whether an XML value that has a unit must carry the attribute. */
  xmlUnits?: 'optional' | 'required';
  /** The case that the book demands of values that are not free text. */
  valueCase: 'upper' | 'upperOrLower' | 'any';
  clauses: Record<'lines' | 'order' | 'numbers' | 'times' | 'units' | 'comments', string>;
}

export interface Table {
  type: MessageType;
  version: string;
  /** "Orbit Parameter Message" */
  title: string;
  /** For a draft that shares its version with a published form: "2011 draft". */
  draft?: string;
  /** Pieced together without the book, so what the table alone decides (order, which keywords exist) is a warning at most. */
  provisional?: boolean;
  book: Book;
  syntax: Syntax;
  /** The file name of the official master schema, unqualified, where there is one. */
  schema?: string;
  /** The message's own element, with id `message`. The version line is implied and is not a child. */
  root: Group;
}

/** Tables are built on first use, which keeps start-up short. */
export interface TableEntry {
  type: MessageType;
  version: string;
  draft?: boolean;
  build(): Table;
}
