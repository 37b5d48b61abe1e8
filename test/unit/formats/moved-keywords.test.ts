import { expect, test } from 'vitest';
import { example } from '../../support/check';
import { noticesOf } from '../../support/conversion';

test('a keyword that is moved is told once, with an operation as without', () => {
  const text = example('ephemeris.oem').replace(/^(OBJECT_NAME.*\n)(OBJECT_ID.*\n)/m, '$2$1');
  for (const options of [{}, { as: 'ocm' }]) {
    const moves = noticesOf(text, 'kvn', { force: true, ...options }).filter((each) =>
      each.includes('moved to its place'),
    );
    expect(moves).toEqual([expect.stringMatching(/OBJECT_(?:NAME|ID) is moved/)]);
  }
});
