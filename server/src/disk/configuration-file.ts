import { lstatSync, readFileSync, statSync } from 'node:fs';
import type { Content } from '../config/configuration';
import { causeOf } from './descriptors';
import { storedPath } from './names';

function exists(path: string): boolean {
  try {
    return lstatSync(storedPath(path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    // What lies above a file need not be a folder that can be looked into.
    return false;
  }
}

/** A broken link is a problem, since someone meant a configuration to be there. */
export function readConfigurationFile(path: string): Content {
  if (!exists(path)) return undefined;
  try {
    if (!statSync(storedPath(path)).isFile()) return { problem: 'it is not a plain file' };
    const bytes = readFileSync(storedPath(path));
    return { text: bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8') };
  } catch (error) {
    return { problem: causeOf(error) };
  }
}
