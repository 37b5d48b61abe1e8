import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import typescript from 'typescript-eslint';

/** A folder under server/src imports only from those before it. */
const layers =
  'values standards astro reading model rules config formats operations document features api disk lsp cli'.split(
    ' ',
  );
const layersWithIo = ['disk', 'lsp', 'cli'];
/** These reach the engine through `api` alone. */
const frontEnds = ['lsp', 'cli'];

const noNode = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code also runs in a browser.',
};
const onlyProtocol = {
  regex: '/server/src/(?!lsp/.*protocol$)',
  message: 'The client knows the server by its protocol alone.',
};

function restrict(...patterns) {
  return { 'no-restricted-imports': ['error', { patterns }] };
}

/** One entry for each depth, since `../xml` from a nested folder is a neighbour and not the layer. */
function layerRules(layer, index) {
  const later = [...layers.slice(index + 1), '\\.\\./client'].join('|');
  const engine = layers.slice(0, layers.indexOf('api')).join('|');
  return [1, 2, 3].map((depth) => ({
    files: [`server/src/${layer}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: restrict(
      {
        regex: `^(\\.\\./){${depth}}(${later})(/|$)`,
        message: `The layers are, in order: ${layers.join(', ')}.`,
      },
      ...(layersWithIo.includes(layer) ? [] : [noNode]),
      ...(frontEnds.includes(layer)
        ? [
            {
              regex: `^(\\.\\./){${depth}}(${engine})(/|$)`,
              message: 'A front end imports only api/ and disk/.',
            },
          ]
        : []),
    ),
  }));
}

export default defineConfig(
  globalIgnores(['.cache', 'dist', 'out', '.vscode-test']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  layers.flatMap(layerRules),
  {
    // A line may be a megabyte long, so a pattern must take linear time.
    files: ['server/src/**', 'client/**'],
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': ['error', { report: 'potential' }],
    },
  },
  {
    files: ['server/src/**'],
    ignores: layersWithIo.map((layer) => `server/src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  {
    files: ['server/src/{cli,disk}/**'],
    rules: {
      '@typescript-eslint/no-require-imports': [
        'error',
        {
          allow: ['^\\./(server|config-libraries)\\.js$', '^node:(os|crypto)$', '^picomatch/posix$'],
        },
      ],
    },
  },
  {
    files: ['test/bench/*.cjs', 'scripts/*.mjs'],
    languageOptions: { globals: { process: 'readonly', __filename: 'readonly' } },
  },
  {
    files: ['test/editor/virtual-files/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': ['error', { allow: ['^vscode$'] }] },
  },
  { files: ['client/**'], rules: restrict(onlyProtocol, noNode) },
  { files: ['client/src/node.ts'], rules: restrict(onlyProtocol) },
);
