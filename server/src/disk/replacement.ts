/** A file is written beside its target and then renamed, so the target is always the old file or the new. */
import { accessSync, closeSync, constants, linkSync, lstatSync, openSync, readlinkSync } from 'node:fs';
import { realpathSync, renameSync, statSync, type Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Write } from '../formats/output';
import { causeOf, statsOf, writeAll } from './descriptors';
import { Draft } from './draft';
import type { OpenFile } from './file-source';
import { storedPath } from './names';
import { throwIfChanged } from './version';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Through symbolic links, even to a file that is not there yet. */
function realTarget(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** Unlike a rename, a link never replaces a file. False if one is there, or the file system has no links. */
function tryToLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch {
    return false;
  }
}

interface ReplacementOptions {
  /** What the new content is made from. Nothing is written if it has changed, and `commit` closes it. */
  input?: OpenFile;
  /** What errors call the target, if not its path. */
  name?: string;
  /** The target's name was found free, so whatever has it now is another program's. */
  isNew?: boolean;
  /** Remove the draft when a signal ends the process. A library leaves signals to its host. */
  hearsSignals?: boolean;
}

export class FileReplacement {
  private readonly input: OpenFile | undefined;
  private readonly name: string;
  private readonly old: Stats | undefined;
  private readonly target: string;
  /** A device or a pipe has no draft. */
  private readonly isInPlace: boolean;
  private readonly hearsSignals: boolean;
  private draft: Draft | undefined;
  private device: number | undefined;
  private isListening = false;

  constructor(
    path: string,
    { input, name = path, isNew = false, hearsSignals = true }: ReplacementOptions = {},
  ) {
    this.input = input;
    this.name = name;
    this.hearsSignals = hearsSignals;
    this.old = isNew ? undefined : statsOf(path);
    this.isInPlace = this.old !== undefined && !this.old.isFile();
    this.target = this.writing(() => {
      if (storedPath(path) !== path) throw new Error('its path is not UTF-8; rename it');
      if (this.old) accessSync(path, constants.W_OK);
      return this.isInPlace || isNew ? path : realTarget(path);
    });
  }

  readonly write: Write = (bytes) => this.writing(() => writeAll(this.open(), bytes));

  commit(): void {
    this.writing(() => this.open());
    const { draft, input, old, target } = this;
    if (!draft) return;
    const finished = this.writing(() => draft.finish());
    // Windows does not replace a file that is open.
    input?.close();
    input?.throwIfChanged();
    if (!old && tryToLink(finished, target)) return;
    throwIfChanged(old, statsOf(target), this.name);
    this.writing(() => renameSync(finished, target));
  }

  /** Always to be called. What was not committed is gone. */
  async close(): Promise<void> {
    this.discard();
    // A signal that came during the writing is heard only when the event loop next polls, and must not be lost.
    for (let turn = 0; this.isListening && turn < 2; turn++) await new Promise(setImmediate);
    this.stopListening();
  }

  private writing<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      throw new Error(`${this.name} cannot be written: ${causeOf(error)}`, { cause: error });
    }
  }

  private stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    this.isListening = false;
  }

  private discard(): void {
    if (this.device !== undefined) closeSync(this.device);
    this.draft?.remove();
    this.device = this.draft = undefined;
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    this.stopListening();
    process.kill(process.pid, signal);
  };

  private open(): number {
    if (this.isInPlace) return (this.device ??= openSync(this.target, 'w'));
    // Before the draft exists, so that no signal finds it unguarded.
    if (this.hearsSignals && !this.isListening)
      for (const signal of SIGNALS) process.once(signal, this.onSignal);
    this.isListening = this.hearsSignals;
    return (this.draft ??= new Draft(this.target, this.old)).descriptor;
  }
}
