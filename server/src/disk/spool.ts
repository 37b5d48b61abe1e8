/** Keeps what is written to it: in memory while that is little, and otherwise in a file that has no name. */
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Write } from '../formats/output';
import { bytesSource, type Source } from '../formats/source';
import { ByteList } from '../values/bytes';
import { causeOf, descriptorSource, writeAll } from './descriptors';

const IN_MEMORY = 1 << 20;

function temporaryFolder(): string {
  // Loaded here, since most runs never need it.
  return (require('node:os') as typeof import('node:os')).tmpdir();
}

/** It has no folder of its own, since Windows would not remove that while the file is open. */
function namelessFile(): number {
  const path = join(temporaryFolder(), `ccsds-nav-${crypto.randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

export class Spool {
  private held = new ByteList();
  private size = 0;
  private written = 0;
  private descriptor: number | undefined;

  readonly write: Write = (bytes) => {
    this.held.add(bytes);
    this.size += bytes.length;
    if (this.size - this.written > IN_MEMORY) this.flush();
  };

  /** It can be read until `close`. */
  finish(): Source {
    return this.descriptor === undefined
      ? bytesSource(this.held.joined())
      : descriptorSource(this.flush(), this.size);
  }

  copyTo(write: Write): void {
    const source = this.finish();
    const page = new Uint8Array(Math.min(this.size, IN_MEMORY));
    for (let at = 0; at < this.size; at += page.length) write(page.subarray(0, source.read(page, at)));
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private flush(): number {
    try {
      writeAll((this.descriptor ??= namelessFile()), this.held.joined());
    } catch (error) {
      const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
      const problem = `the temporary folder ${temporaryFolder()} cannot be written: ${causeOf(error)}`;
      throw new Error(`${problem}; set ${variable} to another`, { cause: error });
    }
    this.held = new ByteList();
    this.written = this.size;
    return this.descriptor;
  }
}
