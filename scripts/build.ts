/** Bundles everything that runs into dist/. `--debug` keeps names and adds source maps. */
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, transform, type BuildOptions } from 'esbuild';
import { thirdPartyLicences } from './licences';

const debug = process.argv.includes('--debug');
const node = { platform: 'node', format: 'cjs', target: 'node20' } as const;
const browser: BuildOptions = { platform: 'browser', format: 'iife', target: 'es2022' };

const bundles: [name: string, entry: string, options: BuildOptions][] = [
  // The command line reads these two only when it needs them.
  ['config-libraries', 'server/src/api/config-libraries.ts', node],
  ['server', 'server/src/lsp/node.ts', node],
  ['server-web', 'server/src/lsp/browser.ts', browser],
  ['client', 'client/src/node.ts', node],
  ['client-web', 'client/src/browser.ts', { ...browser, format: 'cjs' }],
  ['preview', 'client/webview/main.ts', browser],
  ['comparison', 'client/webview/comparison-main.ts', browser],
  ['events', 'client/webview/events-main.ts', browser],
];

/** Release 0.1.0 had these files, and a path inside the package goes on resolving. */
const FORMER_ENTRIES = ['check', 'commands'];

function common(options: BuildOptions): BuildOptions {
  return {
    // A package's UMD build hides its imports from the bundler.
    mainFields: options.platform === 'node' ? ['module', 'main'] : ['browser', 'module', 'main'],
    ...options,
    external: ['vscode', './server.js', './config-libraries.js', '#wasm-*'],
    bundle: true,
    minify: !debug,
    sourcemap: debug,
    legalComments: 'none',
    logLevel: 'warning',
  };
}

/** Gives its input files. */
async function bundle(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...common(options),
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/**
 * What `import()` loads goes into a file of its own, so that `check` does not parse it. esbuild splits only ES
 * modules, which Node is slower to start, so each part is then rewritten as CommonJS.
 */
async function bundleCommandLine(): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    ...common({ ...node, format: 'esm' }),
    entryPoints: { cli: 'server/src/cli/main.ts' },
    splitting: true,
    outdir: 'dist',
    chunkNames: 'cli-[name]-[hash]',
    sourcemap: debug && 'inline',
    write: false,
    metafile: true,
  });
  for (const name of readdirSync('dist')) if (name.startsWith('cli-')) rmSync(`dist/${name}`);
  for (const { path, text } of outputFiles) {
    const supported = { 'dynamic-import': false };
    const { code } = await transform(text, {
      ...node,
      supported,
      banner: '"use strict";',
      minify: !debug,
      sourcemap: debug && 'inline',
    });
    writeFileSync(path, basename(path) === 'cli.js' ? `#!/usr/bin/env node\n${code}` : code);
  }
  return Object.keys(metafile.inputs);
}

async function main(): Promise<void> {
  mkdirSync('dist', { recursive: true });
  const inputs = await Promise.all([bundleCommandLine(), ...bundles.map((each) => bundle(...each))]);
  for (const name of FORMER_ENTRIES) writeFileSync(`dist/${name}.js`, "require('./cli.js');\n");
  chmodSync('dist/cli.js', 0o755);
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', thirdPartyLicences(inputs.flat()));
}

void main();
