/** Every corpus file that converts to XML gives the same XML by way of JSON. */
import { expect, test } from 'vitest';
import { conversion, converted, ruleIds } from '../support/check';
import { schemaComplaints } from '../support/json-tree';
import { corpusBytes, manifest } from './shared';

test('the corpus comes back whole from the tree, which the schema takes', () => {
  const wrong = [];
  let count = 0;
  for (const { file } of manifest) {
    const { text: xml, refusal, notices } = conversion(corpusBytes(file), 'xml');
    if (refusal) continue;
    const json = converted(corpusBytes(file), 'json');
    if (json.startsWith('[')) continue;
    count++;
    const back = conversion(json, 'xml');
    if (back.text !== xml) wrong.push(`${file}: ${back.refusal?.reasons[0].message ?? 'differs'}`);
    const isOffTable =
      notices.some(({ message }) => message.startsWith('No XML schema has')) ||
      [corpusBytes(file), xml].some((each) => ruleIds(each).includes('unknown-keyword'));
    if (!isOffTable)
      wrong.push(
        ...schemaComplaints(json)
          .slice(0, 1)
          .map((each) => `${file}: ${each}`),
      );
  }
  expect(wrong).toEqual([]);
  expect(count).toBeGreaterThan(200);
}, 300_000);
