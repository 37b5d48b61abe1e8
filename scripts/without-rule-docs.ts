import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Leaves out each rule's `docs`, as Prettier lays them out. Loading them is a tenth of a small check. */
export const withoutRuleDocs: Plugin = {
  name: 'without-rule-docs',
  setup(build): void {
    build.onLoad({ filter: /server[\\/]src[\\/]rules[\\/]/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(/^ {2}docs: \{\n[^]*?^ {2}\},\n/gm, ''),
    }));
  },
};
