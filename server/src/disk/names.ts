/** Names that are not UTF-8. Node gives them with U+FFFD for each bad byte, and cannot open them by that. */
import { readdirSync } from 'node:fs';

const REPLACEMENT = '\ufffd';

function entriesOf(folder: Buffer): Buffer[] {
  try {
    return readdirSync(folder.length > 0 ? folder : '.', 'buffer');
  } catch {
    // Whatever goes on to open the path will say why.
    return [];
  }
}

function storedName(name: string, folder: Buffer): Buffer {
  const alike = name.includes(REPLACEMENT) ? entriesOf(folder).filter((each) => String(each) === name) : [];
  if (alike.length > 1) throw new Error('its name is not UTF-8, and reads the same as another; rename it');
  return alike.at(0) ?? Buffer.from(name);
}

/** The path as the file system has it: its bytes, if it is not UTF-8. */
export function storedPath(path: string): string | Buffer {
  if (!path.includes(REPLACEMENT)) return path;
  let stored = Buffer.alloc(0);
  for (const part of path.split(/(\/)/)) stored = Buffer.concat([stored, storedName(part, stored)]);
  return stored.equals(Buffer.from(path)) ? path : stored;
}
