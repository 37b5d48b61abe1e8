/** Bundles everything that runs into dist/. `--debug` keeps names and adds source maps. */
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { thirdPartyLicences } from './licences';
import { withoutRuleDocs } from './without-rule-docs';

const debug = process.argv.includes('--debug');
const node: BuildOptions = { platform: 'node', format: 'cjs', target: 'node20' };
const browser: BuildOptions = { platform: 'browser', format: 'iife', target: 'es2022' };

const bundles: [name: string, entry: string, options: BuildOptions][] = [
  // The server is a bundle of its own, so that `check` does not pay for parsing it.
  [
    'check',
    'server/src/cli/check-alone.ts',
    { ...node, banner: { js: '(function (require) {' }, footer: { js: '})' }, plugins: [withoutRuleDocs] },
  ],
  ['commands', 'server/src/cli/commands.ts', node],
  ['config-libraries', 'server/src/cli/config-libraries.ts', node],
  ['server', 'server/src/lsp/node.ts', node],
  ['server-web', 'server/src/lsp/browser.ts', browser],
  ['client', 'client/src/node.ts', node],
  ['client-web', 'client/src/browser.ts', { ...browser, format: 'cjs' }],
  ['preview', 'client/webview/main.ts', browser],
];

async function bundle(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    // A package's UMD build hides its imports from the bundler.
    mainFields: options.platform === 'node' ? ['module', 'main'] : ['browser', 'module', 'main'],
    ...options,
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    external: ['vscode', './server.js', './commands.js', './config-libraries.js', '#wasm-*'],
    bundle: true,
    minify: !debug,
    sourcemap: debug,
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

async function main(): Promise<void> {
  const inputs = await Promise.all(bundles.map((each) => bundle(...each)));
  // esbuild leaves regular expressions unescaped, and a file of ASCII alone is the quickest to load.
  const check = readFileSync('dist/check.js', 'utf8').replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync('dist/check.js', check);
  const hash = createHash('sha256').update(check).digest('hex').slice(0, 16);
  rmSync('dist/bytecode', { recursive: true, force: true });
  await bundle('cli', 'server/src/cli/launch.ts', {
    ...node,
    banner: { js: '#!/usr/bin/env node' },
    define: { CHECK_HASH: JSON.stringify(hash) },
  });
  chmodSync('dist/cli.js', 0o755);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', thirdPartyLicences(inputs.flat()));
}

void main();
