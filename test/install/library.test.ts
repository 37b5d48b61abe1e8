/** The library from the packed tarball, with the code of docs/library.md. */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findOnPath } from '../../scripts/vscode/path';
import { emptyProject, env, installTarball } from './project';

const folder = emptyProject(afterAll);

/** A program opens with its name in a comment, and is followed by what it prints. */
const tasks = Array.from(
  readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(\/\/ (\S+)\n[^]*?)```\s+```text\n([^]*?)```/g),
  ([, code, name, output]) => ({ name, code, output }),
);

function node(...args: string[]) {
  const options = {
    cwd: folder,
    env: { ...env, NO_COLOR: '1', FORCE_COLOR: undefined },
    encoding: 'utf8',
  } as const;
  const { stdout, stderr } = spawnSync(process.execPath, args, options);
  return stdout + stderr;
}

beforeAll(() => {
  installTarball(folder);
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  cpSync('test/install/library-types.mts', join(folder, 'library-types.mts'));
  for (const { name, code } of tasks) writeFileSync(join(folder, name), code);
});

test('the manual has its tasks', () => {
  expect(tasks).toHaveLength(5);
});

test.each(tasks)('$name prints what the manual says', ({ name, output }) => {
  expect(node(name)).toBe(output);
});

test('import and require, of both entry points, give one library', () => {
  const program = `
    import { createRequire } from 'node:module';
    import * as imported from 'ccsds-nav';
    import * as files from 'ccsds-nav/node';
    const require = createRequire(import.meta.url);
    const names = Object.keys(require('ccsds-nav'));
    const others = [imported, files, require('ccsds-nav/node')];
    console.log(names.filter((name) => others.every((each) => each[name] === require('ccsds-nav')[name])).join());
    console.log(Object.keys(require('ccsds-nav/node')).filter((name) => !names.includes(name) && name in files).join());`;
  expect(node('--input-type=module', '-e', program)).toBe(
    'MessageError,check,deliver,diff,events,inspect,merge,read,split,statesAt,transform,write\ncheckFile,forEachRecord,openFile,writeFile\n',
  );
});

test('every path of release 0.1.0 still resolves', () => {
  const scripts = ['check', 'cli', 'commands', 'config-libraries', 'server'];
  const paths = [
    ...scripts.flatMap((name) => [`dist/${name}`, `dist/${name}.js`]),
    ...['package', 'schemas/ccsds-nav.schema'].flatMap((name) => [name, `${name}.json`]),
    ...['dist/THIRD-PARTY-LICENSES.txt', 'README.md', 'LICENSE'],
    ...['docs/rules.md', 'docs/configuration.md', 'docs/keywords/opm.md'],
  ];
  const { resolve } = createRequire(join(folder, 'program.js'));
  for (const path of paths) expect(resolve(`ccsds-nav/${path}`)).toContain(join('ccsds-nav', path));
});

test.each(['nodenext', 'preserve'])('the declarations and the tasks pass tsc with module %s', (module) => {
  const compilerOptions = {
    module,
    target: 'es2022',
    lib: ['es2023'],
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
    strict: true,
    checkJs: true,
    noEmit: true,
  };
  const files = ['library-types.mts', ...tasks.map(({ name }) => name)];
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  expect(node(resolve('node_modules/typescript/bin/tsc'))).toBe('');
});

test('a bundle runs in a browser', async () => {
  const contents = `
    import { check, read, write } from 'ccsds-nav';
    globalThis.run = (text) => {
      const [oem] = read(new TextEncoder().encode(write(read(text), 'xml')));
      const [first] = oem.segments[0].data.records;
      const findings = check(text.replace('EME2000', 'EME200'), { configuration: { version: 1, ignore: ['*.txt'] } });
      return [oem.type, first.number('X'), findings.map(({ rule }) => rule)];
    };`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const text = readFileSync('examples/ephemeris.oem', 'utf8');
  expect(await page.evaluate((input) => globalThis.run(input), text)).toEqual([
    'OEM',
    -159.3158,
    ['unregistered-value'],
  ]);
});
