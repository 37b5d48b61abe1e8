/** Builds the library into dist/library/, which the extension's package leaves out. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { declarations } from './declarations';

const FOLDER = 'dist/library';

const common: BuildOptions = {
  bundle: true,
  // Names are kept for stack traces and `console.log`. A bundler that takes the library minifies it itself.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  mainFields: ['module', 'main'],
  external: ['#wasm-*'],
  legalComments: 'none',
  logLevel: 'warning',
};

function write(name: string, text: string): void {
  mkdirSync(dirname(`${FOLDER}/${name}`), { recursive: true });
  writeFileSync(`${FOLDER}/${name}`, text);
}

async function main(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  const [{ metafile }] = await Promise.all([
    build({
      ...common,
      entryPoints: ['server/src/api/index.ts'],
      outfile: `${FOLDER}/browser.mjs`,
      platform: 'browser',
      format: 'esm',
      target: 'es2022',
      metafile: true,
    }),
    build({
      ...common,
      entryPoints: ['server/src/disk/library.ts'],
      outfile: `${FOLDER}/node.js`,
      platform: 'node',
      format: 'cjs',
      target: 'node20',
    }),
  ]);
  // In Node, both entry points and both ways of loading them share one copy, so that messages pass between them.
  const names = metafile.outputs[`${FOLDER}/browser.mjs`].exports.join(', ');
  write('index.js', `const { ${names} } = require('./node.js');\nmodule.exports = { ${names} };\n`);
  for (const [module, text] of declarations('disk/library')) write(`types/${module}.d.ts`, text);
}

void main();
