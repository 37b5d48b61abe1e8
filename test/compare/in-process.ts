/** Runs a built command line many times in this process, which is far quicker than starting Node for each. */
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { compileFunction } from 'node:vm';

const PARAMETERS = ['require', 'process', 'module', 'exports', '__dirname'];

export function commandLine(cli: string) {
  const compiled = new Map();
  const load = createRequire(cli);

  /** Each call has its own instances of the bundles, and its own `process` and `fs`. */
  function requireFor(ownProcess, ownFs) {
    const modules = new Map();
    return function ownRequire(name: string) {
      if (!name.startsWith('.')) return /^(?:node:)?fs$/.test(name) ? ownFs : load(name);
      const filename = load.resolve(name);
      if (modules.has(filename)) return modules.get(filename).exports;
      if (!compiled.has(filename)) {
        const code = fs.readFileSync(filename, 'utf8').replace(/^#!.*/, '');
        compiled.set(filename, compileFunction(code, PARAMETERS, { filename }));
      }
      const module = { exports: {} };
      modules.set(filename, module);
      compiled.get(filename)(ownRequire, ownProcess, module, module.exports, dirname(filename));
      return module.exports;
    };
  }

  return (args: string[]) =>
    new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
      const written = { 1: [], 2: [] };
      const writeSync = (descriptor, bytes, offset = 0, length = bytes.length - offset, ...rest) => {
        if (!written[descriptor]) return fs.writeSync(descriptor, bytes, offset, length, ...rest);
        written[descriptor].push(Buffer.from(bytes.subarray(offset, offset + length)));
        return length;
      };
      const textOf = (descriptor) => Buffer.concat(written[descriptor]).toString();
      const ownProcess = Object.create(process, {
        argv: { value: [process.execPath, cli, ...args] },
        stdout: { value: { isTTY: false } },
        stderr: { value: { isTTY: false } },
        exitCode: { set: (status) => resolve({ status, stdout: textOf(1), stderr: textOf(2) }) },
      });
      requireFor(ownProcess, { ...fs, writeSync })(`./${basename(cli)}`);
    });
}
