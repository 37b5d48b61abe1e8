/** A file is written beside its target and then renamed, so the target is always the old file or the new. */
import { accessSync, closeSync, constants, fchmodSync, fchownSync, fstatSync, fsyncSync } from 'node:fs';
import { lstatSync, openSync, readlinkSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { statSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Write } from '../message/output';
import { writeAll } from './descriptors';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Through symbolic links, even to a file that is not there yet. */
function realTarget(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function isAt(descriptor: number, path: string): boolean {
  const there = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return there?.ino === fstatSync(descriptor, { bigint: true }).ino;
}

export class FileReplacement {
  private readonly old: Stats | undefined;
  private readonly target: string;
  /** Undefined for a device or a pipe, which is written in place. */
  private readonly draft: string | undefined;
  private descriptor: number | undefined;
  private isListening = false;

  constructor(path: string) {
    this.old = statSync(path, { throwIfNoEntry: false });
    const isInPlace = this.old !== undefined && !this.old.isFile();
    this.target = isInPlace ? path : realTarget(path);
    if (this.old) accessSync(this.target, constants.W_OK);
    // The name is always the same, so the next run clears what a kill has left.
    const name = `.${basename(this.target).slice(0, 60)}.ccsds-nav-part`;
    this.draft = isInPlace ? undefined : join(dirname(this.target), name);
  }

  readonly write: Write = (bytes) => writeAll(this.open(), bytes);

  commit(): void {
    const descriptor = this.open();
    if (!this.draft) return;
    if (this.old) this.keepOwnerAndMode(descriptor, this.old);
    fsyncSync(descriptor);
    // Another run on the same target may have put its own unfinished draft under that name.
    const claimed = `${this.draft}.${process.pid}`;
    try {
      if (isAt(descriptor, this.draft)) renameSync(this.draft, claimed);
      if (!isAt(descriptor, claimed)) throw new Error('another run is writing the same file');
      renameSync(claimed, this.target);
    } finally {
      rmSync(claimed, { force: true });
    }
  }

  /** Always to be called. What was not committed is gone. */
  async close(): Promise<void> {
    this.discard();
    // A signal that came during the writing is heard only when the event loop next polls, and must not be lost.
    for (let turn = 0; this.isListening && turn < 2; turn++) await new Promise(setImmediate);
    this.stopListening();
  }

  private stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    this.isListening = false;
  }

  private discard(): void {
    if (this.descriptor === undefined) return;
    const isLeft = this.draft && isAt(this.descriptor, this.draft);
    closeSync(this.descriptor);
    this.descriptor = undefined;
    if (isLeft) rmSync(this.draft, { force: true });
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    this.stopListening();
    process.kill(process.pid, signal);
  };

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    if (this.draft) {
      // Before the draft exists, so that no signal finds it unguarded.
      for (const signal of SIGNALS) process.once(signal, this.onSignal);
      this.isListening = true;
      rmSync(this.draft, { force: true });
    }
    this.descriptor = openSync(this.draft ?? this.target, this.draft ? 'wx' : 'w', this.old ? 0o600 : 0o666);
    return this.descriptor;
  }

  private keepOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
    try {
      fchownSync(descriptor, uid, gid);
    } catch {
      // Only the superuser may give a file away.
    }
    fchmodSync(descriptor, mode & 0o7777);
  }
}
