/** Runs a built command line many times in this process, which is far quicker than starting Node for each. */
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';

export function commandLine(path: string) {
  const code = fs.readFileSync(path, 'utf8').replace(/^#!.*/, '');
  const main = compileFunction(code, ['require', 'process', 'module', 'exports', '__dirname'], {
    filename: path,
  });
  const load = createRequire(path);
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
        argv: { value: [process.execPath, path, ...args] },
        stdout: { value: { isTTY: false } },
        stderr: { value: { isTTY: false } },
        exitCode: { set: (status) => resolve({ status, stdout: textOf(1), stderr: textOf(2) }) },
      });
      const ownRequire = (name) => (/^(?:node:)?fs$/.test(name) ? { ...fs, writeSync } : load(name));
      main(ownRequire, ownProcess, { exports: {} }, {}, dirname(path));
    });
}
