/**
 * The executable. Compiling `check` takes longer than checking a small file, so V8's bytecode is kept beside it,
 * where that folder can be written. Without it, it only starts more slowly.
 */
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Set by the build. V8 itself compares only the length of the source. */
declare const CHECK_HASH: string;

const cacheFolder = `${__dirname}/bytecode`;
/** Only what has run is kept, and that depends on the kind of file. */
const kind = /\.([a-z]{2}m|xml|kvn)$/.exec(process.argv[process.argv.length - 1])?.[1] ?? 'other';
const cachePath = `${cacheFolder}/${CHECK_HASH}-${process.version}-${process.arch}-${kind}`;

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

function runCheck(): void {
  const filename = `${__dirname}/check.js`;
  const cachedData = readCache();
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  // V8 rejects bytecode that is cut short, or was made under other flags.
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => writeCache(script));
  (script.runInThisContext() as (load: NodeJS.Require) => void)(require);
}

// SARIF quotes the rules' documentation, which the bundle for `check` does without.
const asksForSarif = process.argv.includes('sarif') || process.argv.includes('--format=sarif');
if (process.argv[2] === 'check' && !asksForSarif) runCheck();
else require('./commands.js');
