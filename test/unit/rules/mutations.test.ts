import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../../support/check';
import { mutationScore } from '../../support/mutations';

test('one mistake in an example gives one error, on its line', () => {
  const files = readdirSync(join(__dirname, '../../../examples'))
    .filter((name) => /\.\w\wm$/.test(name) && name !== 'mistakes.opm')
    .flatMap((name) => [
      { name, text: example(name) },
      { name: `${name} in XML`, text: converted(example(name), 'xml') },
    ]);
  const score = mutationScore(files, 3);
  expect(score.total).toBeGreaterThan(400);
  expect([...score.missed, ...score.imperfect, ...score.unmended]).toEqual([]);
});
