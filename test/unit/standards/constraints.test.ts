import { expect, test } from 'vitest';
import { nodesOf } from '../../../scripts/generate/nodes';
import { allTables } from '../../../server/src/standards/catalog';

test('the keywords of "all or none" are optional rows of its own group, as the check assumes', () => {
  const rows = allTables()
    .flatMap(({ root }) => nodesOf(root))
    .filter((node) => node.kind === 'group')
    .flatMap(({ constraints = [], children }) =>
      constraints
        .flatMap((constraint) => (constraint.kind === 'allOrNone' ? constraint.keywords : []))
        .map((name) => children.find((child) => child.kind === 'keyword' && child.name === name)),
    );
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter((row) => !row || row.required || row.inXml?.required)).toEqual([]);
});
