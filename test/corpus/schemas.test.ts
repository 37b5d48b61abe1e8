/** Every table against the official schema of its version. */
import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../scripts/generate/nodes';
import { allTables } from '../../server/src/standards/catalog';
import { converted } from '../support/check';
import { fullMessages, titleOf } from '../support/full-messages';
import { complaints, hasQualifiedForm } from './official-schemas';
import { compare } from './schema-comparison';
import { knownDifferences } from './schema-differences';

const tables = allTables().filter(({ schema }) => schema);

function listed(title: string, encoding: string) {
  return knownDifferences
    .filter(({ tables, only = encoding }) => tables.includes(title) && only === encoding)
    .flatMap(({ differences }) => Object.entries(differences))
    .flatMap(([what, names]) => names.split(' ').map((name) => `${name}: ${what}`));
}

test('only the drafts, CDM 2.0 and the NHM have no schema', () => {
  expect(
    allTables()
      .filter(({ schema }) => !schema)
      .map(titleOf),
  ).toEqual(['OCM 3.0 (2021 draft)', 'CDM 2.0', 'CDM 1.0 (2011 draft)', 'NHM 1.0']);
});

test('each listed difference names its tables and its clause', () => {
  for (const difference of knownDifferences) {
    expect(tables.map(titleOf)).toEqual(expect.arrayContaining(difference.tables));
    expect(difference.because).toMatch(/^CCSDS 5\d\d\.\d-B-\d.*(?:tables? \d-\d|\d\.\d\.\d|annex)/);
  }
});

for (const table of tables) {
  describe(titleOf(table), () => {
    test.for(['xml', 'kvn'] as const)('differs from the schema in %s only as listed', (encoding) => {
      const found = compare(table, encoding).map(({ name, what }) => `${name}: ${what}`);
      expect(found.sort()).toEqual(listed(titleOf(table), encoding).sort());
    });

    test('would show a keyword that was lost or moved', () => {
      const root = copyOf(table.root);
      const { children } = nodesOf(root).find(({ id }) => id === 'header');
      const [first] = children.splice(
        children.findIndex(({ name }) => name === 'ORIGINATOR'),
        1,
      );
      expect(compare({ ...table, root }, 'xml')).toContainEqual({
        name: 'ORIGINATOR',
        what: 'only in the schema',
      });
      children.unshift(first);
      expect(compare({ ...table, root }, 'xml')).toContainEqual({
        name: 'ORIGINATOR',
        what: 'in another place',
      });
    });

    const forms = hasQualifiedForm(table.schema!) ? ['unqualified', 'qualified'] : ['unqualified'];
    test.for(forms)('with every keyword is valid as %s XML', async (form) => {
      const qualified = form === 'qualified';
      const messages = fullMessages(table);
      const valid = messages.filter(({ kvnOnly }) => !kvnOnly).map(({ text }) => text);
      const documents = [...valid, valid[0] + valid[0]].map((text) => converted(text, 'xml', { qualified }));
      const forced = messages
        .filter(({ kvnOnly }) => kvnOnly)
        .map(({ text }) => converted(text, 'xml', { qualified, force: true }));
      const results = await complaints(table.schema!, [...documents, ...forced], qualified);
      expect(results.slice(0, documents.length).flat()).toEqual([]);
      for (const result of results.slice(documents.length)) expect(result).not.toEqual([]);
    });
  });
}

function copyOf(node) {
  return node.kind === 'group' ? { ...node, children: node.children.map(copyOf) } : node;
}
