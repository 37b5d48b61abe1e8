/** The file beside a target that is written first. Its name is always the same, so the next run clears what a kill has left. */
import { closeSync, fchmodSync, fchownSync, fstatSync, fsyncSync, lstatSync, openSync } from 'node:fs';
import { renameSync, rmSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf } from './descriptors';

/** In bytes. With what is added to it, a name this long fits even an encrypted folder's 143. */
const MAX_NAME_LENGTH = 100;
const SAME_OWNER = -1;

function shortName(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_LENGTH) return name;
  // Loaded here, since most runs never need it.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return `${[...name].slice(0, 20).join('')}-${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;
}

function tryToOwn(descriptor: number, owner: number, group: number): boolean {
  try {
    fchownSync(descriptor, owner, group);
    return true;
  } catch {
    return false;
  }
}

export class Draft {
  readonly descriptor: number;
  private path: string;
  private isOpen = true;
  private isClaimed = false;

  /** `old` is the file that it will replace. */
  constructor(
    target: string,
    private readonly old: Stats | undefined,
  ) {
    const folder = dirname(target);
    this.path = join(folder, `.${shortName(basename(target))}.ccsds-nav-part`);
    try {
      rmSync(this.path, { force: true });
      this.descriptor = openSync(this.path, 'wx', old ? 0o600 : 0o666);
    } catch (error) {
      throw new Error(`no file can be made in the folder ${folder}: ${causeOf(error)}`, { cause: error });
    }
  }

  /** Closes it, whole on the disk, and gives its path. */
  finish(): string {
    if (this.old) this.keepOwnerAndMode(this.old);
    fsyncSync(this.descriptor);
    // Another run on the same target may have put its own unfinished draft under that name.
    const claimed = `${this.path}.${process.pid}`;
    if (this.isAt(this.path)) renameSync(this.path, claimed);
    this.path = claimed;
    this.isClaimed = true;
    if (!this.isAt(claimed)) throw new Error('another run is writing the same file');
    this.close();
    return claimed;
  }

  remove(): void {
    const isOurs = this.isClaimed || (this.isOpen && this.isAt(this.path));
    this.close();
    if (isOurs) rmSync(this.path, { force: true });
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    closeSync(this.descriptor);
  }

  private isAt(path: string): boolean {
    const there = lstatSync(path, { bigint: true, throwIfNoEntry: false });
    return there?.ino === fstatSync(this.descriptor, { bigint: true }).ino;
  }

  private keepOwnerAndMode({ uid, gid, mode }: Stats): void {
    // Only the superuser may give a file away, but any member of a group may give it to that group.
    if (!tryToOwn(this.descriptor, uid, gid)) tryToOwn(this.descriptor, SAME_OWNER, gid);
    fchmodSync(this.descriptor, mode & 0o7777);
  }
}
