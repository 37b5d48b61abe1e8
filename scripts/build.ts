/** Bundles everything that runs into dist/. `--debug` keeps names and adds source maps. */
import { chmodSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { thirdPartyLicences } from './licences';

const debug = process.argv.includes('--debug');
const node: BuildOptions = { platform: 'node', format: 'cjs', target: 'node20' };
const browser: BuildOptions = { platform: 'browser', format: 'iife', target: 'es2022' };

const bundles: [name: string, entry: string, options: BuildOptions][] = [
  ['cli', 'server/src/cli/main.ts', { ...node, banner: { js: '#!/usr/bin/env node' } }],
  // These two are bundles of their own, so that a run that needs neither does not parse them.
  ['config-libraries', 'server/src/cli/config-libraries.ts', node],
  ['server', 'server/src/lsp/node.ts', node],
  ['server-web', 'server/src/lsp/browser.ts', browser],
  ['client', 'client/src/node.ts', node],
  ['client-web', 'client/src/browser.ts', { ...browser, format: 'cjs' }],
  ['preview', 'client/webview/main.ts', browser],
];

/** Release 0.1.0 had these files, and a path inside the package goes on resolving. */
const FORMER_ENTRIES = ['check', 'commands'];

async function bundle(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    // A package's UMD build hides its imports from the bundler.
    mainFields: options.platform === 'node' ? ['module', 'main'] : ['browser', 'module', 'main'],
    ...options,
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    external: ['vscode', './server.js', './config-libraries.js', '#wasm-*'],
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
  for (const name of FORMER_ENTRIES) writeFileSync(`dist/${name}.js`, "require('./cli.js');\n");
  chmodSync('dist/cli.js', 0o755);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', thirdPartyLicences(inputs.flat()));
}

void main();
