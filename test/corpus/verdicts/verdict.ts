/** A corpus file on which the book and the other tools' verdicts differ. */
export interface Verdict {
  /** As in the manifest. */
  file: string;
  /** Exactly the rules that report an error in it; empty when it has none. */
  errors: string[];
  /** Where the peers call the file invalid and an error would be too much: the rules that warn or inform. */
  warnings?: string[];
  /** The book and clause that decide it, and what the file does. */
  because: string;
}
