/** A large document arrives in several copies, which V8 is in no hurry to collect. Only in Node. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Session, TextBuffer } from './session';

const LARGE = 1 << 22;
const DELAY_MS = 1000;

function collect(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

export function releaseMemory({ buffers }: Session): void {
  const afterLarge = ({ document: buffer }: { document: TextBuffer }): void => {
    if (buffer.document.text.size > LARGE) setTimeout(collect, DELAY_MS).unref();
  };
  buffers.onDidOpen(afterLarge);
  buffers.onDidClose(afterLarge);
}
