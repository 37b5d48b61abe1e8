/** What every format offers. Adding one is a folder, and a line in `index.ts`. */
import type { RuleSet } from '../rules/rule-set';
import type { MessageType } from '../standards/table';
import type { Task } from '../values/task';
import type { Input } from './input';
import type { Outcome } from './notes';
import type { Write } from './output';
import type { Source } from './source';
import type { GivenValues } from './wanted';

export interface ReadSettings {
  /** What cannot be read is to be left out, and its note says so. */
  force?: boolean;
  /** The header is not going to be written, so that nothing need be said of what is supplied for it. */
  isHeaderDropped?: boolean;
  /** The losses and obstacles are going to be shown as findings: each is told once, and with no word of converting. */
  isChecking?: boolean;
  /** What the user gives with `--set`: a reader takes from it what the source leaves unsaid. */
  set?: GivenValues;
  /** The result is to be a CCSDS message, so a mandatory keyword that the source has no room for is an error. */
  needsEveryKeyword?: boolean;
}

export interface WriteSettings {
  rules: RuleSet;
  /** Carry errors over as they are. */
  force?: boolean;
  /** Give XML elements the `ndm:` prefix. */
  qualified?: boolean;
}

export interface Format<Id extends string = string> {
  /** As `--to` takes it. */
  readonly id: Id;
  /** "KVN" */
  readonly title: string;
  /** Without the dot. */
  extension(type: MessageType): string;
  /** It has no room for a message's header. */
  readonly dropsHeader?: boolean;
  /** By content, and never by name. Formats are asked in the order of the list. */
  detect(source: Source): boolean;
  /**
   * A file that is found in a folder or opened in the editor is taken for ours only if its first 8 KiB match this. The
   * editor tests it before any server runs. A format without one is read only when it is asked for.
   */
  readonly signature?: RegExp;
  /** What its files are usually called, without the dot, besides `extension`. The Explorer offers its commands on these. */
  readonly otherExtensions?: readonly string[];
  /** Why a file that resembles this format is not read as such. */
  nearMiss?(source: Source): string | undefined;
  /** It never throws for what the source holds: that is for the input's notes and findings. */
  read(source: Source, settings: ReadSettings): Task<Input>;
  /** Writes nothing if it refuses. A format that we only read has none. */
  write?(input: Input, settings: WriteSettings, write: Write): Task<Outcome>;
}
