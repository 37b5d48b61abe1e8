/** Keeps what is written to it: in memory while that is little, and otherwise in a file that has no name. */
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bytesSource, type Source } from '../document/source';
import type { Write } from '../message/output';
import { ByteList } from '../values/bytes';
import { descriptorSource, writeAll } from './descriptors';

const IN_MEMORY = 1 << 20;

function namelessFile(): number {
  // Loaded here, since most runs never need it.
  const { tmpdir } = require('node:os') as typeof import('node:os');
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-'));
  try {
    return openSync(join(folder, 'spool'), 'wx+', 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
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

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private flush(): number {
    const descriptor = (this.descriptor ??= namelessFile());
    writeAll(descriptor, this.held.joined());
    this.held = new ByteList();
    this.written = this.size;
    return descriptor;
  }
}
