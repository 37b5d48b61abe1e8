/**
 * The executable. Compiling the commands takes longer than checking a small file, so V8's bytecode is kept
 * beside them, where that folder can be written. Without it they only start more slowly.
 */
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Set by the build. V8 itself compares only the length of the source. */
declare const COMMANDS_HASH: string;

const filename = `${__dirname}/commands.js`;
const cacheFolder = `${__dirname}/bytecode`;
const cachePath = `${cacheFolder}/${COMMANDS_HASH}-${process.version}-${process.arch}`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  const draft = `${cachePath}.${process.pid}`;
  try {
    mkdirSync(cacheFolder, { recursive: true });
    accessSync(cacheFolder, constants.W_OK);
    try {
      writeFileSync(draft, script.createCachedData(), { flush: true });
      renameSync(draft, cachePath);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A read-only installation.
  }
}

const cachedData = readCache();
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
// By the end of a check, most of what any command needs has been compiled.
if (!cachedData && process.argv[2] === 'check') process.once('exit', () => writeCache(script));
(script.runInThisContext() as (load: NodeJS.Require) => void)(require);
