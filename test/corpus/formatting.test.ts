import { test } from 'vitest';
import { expectPromisesKept } from '../support/format';
import { corpusBytes, manifest } from './shared';

test.each(manifest.map(({ file }) => file))('formatting keeps its promises on %s', (file) => {
  expectPromisesKept(corpusBytes(file));
});
