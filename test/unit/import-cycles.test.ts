import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(__dirname, '../..');
const FOLDERS = ['server/src', 'client/src', 'client/webview'];

/** By file, those that it imports, if only for their types. */
function importGraph() {
  const files = new Set(
    FOLDERS.flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, String(name))),
    ).filter((path) => path.endsWith('.ts')),
  );
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)';/g)]
      .map(([, path]) => join(dirname(file), path))
      .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].filter((each) => files.has(each)).slice(0, 1))
      .map((path) => relative(ROOT, path));
  return new Map([...files].map((file) => [relative(ROOT, file), importsOf(file)]));
}

function cyclesIn(graph: Map<string, string[]>) {
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (path.includes(file) || done.has(file)) return;
    for (const next of graph.get(file)) visit(next, [...path, file]);
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('a cycle is named by its files', () => {
  const graph = new Map(Object.entries({ a: ['b', 'd'], b: ['c', 'd'], c: ['b'], d: [] }));
  expect(cyclesIn(graph)).toEqual(['b > c > b']);
});

test('no source file imports itself by way of others', () => {
  const graph = importGraph();
  expect(graph.get(join('server/src/reading/tree.ts'))).toContain(join('server/src/reading/adopt.ts'));
  expect(cyclesIn(graph)).toEqual([]);
});
