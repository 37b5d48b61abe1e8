/** A keyword or block that its table calls optional, but that a rule asks for in some messages. */
export interface Demand {
  /** Keywords, or the id of a group. */
  names: readonly string[];
  /** Completes "when ...". */
  when: string;
  /** The id of the group that the keywords are in, where the table has them in several. */
  group?: string;
  /** All, when left out. */
  versions?: readonly string[];
}
