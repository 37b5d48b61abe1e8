/** The conformance pages are written by hand, so a rule that is renamed or added can leave them behind. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allRules } from '../../../server/src/rules';
import { allTables } from '../../../server/src/standards/catalog';

const docs = join(__dirname, '../../../docs');
const read = (page: string) => readFileSync(join(docs, page), 'utf8');
const pages = readdirSync(join(docs, 'conformance')).map((name) => `conformance/${name}`);
/** The index names the corpus tests too, in its last section. */
const index = read('conformance.md').split('## How it is tested')[0];

/** In backticks, these look like a rule's id and are not. */
const OTHER_WORDS = ['id', 'version', 'units', 'zyx'];

test.for([['conformance.md', index], ...pages.map((page) => [page, read(page)])])(
  'every rule that %s names exists',
  ([, text]) => {
    const named = [...text.matchAll(/`([a-z]+(?:-[a-z]+)*)`/g)].map(([, word]) => word);
    const known = [...allRules.map(({ id }) => id), ...OTHER_WORDS];
    expect(named).not.toEqual([]);
    expect(named.filter((word) => !known.includes(word))).toEqual([]);
  },
);

test('the index links to every page', () => {
  expect(pages.filter((page) => !index.includes(`](${page})`))).toEqual([]);
});

test("every table's book is on a page", () => {
  const text = pages.map(read).join('\n');
  expect(allTables().filter(({ book }) => !text.includes(book.id.replace('CCSDS ', '')))).toEqual([]);
});
