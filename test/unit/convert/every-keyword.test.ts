import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../../scripts/generate/nodes';
import { allTables } from '../../../server/src/standards/catalog';
import { conversion, converted, findings } from '../../support/check';
import { fullMessages, labelOf, titleOf } from '../../support/full-messages';
import { comparable, contentOf } from '../../support/plain-reader';

for (const table of allTables()) {
  describe(titleOf(table), () => {
    const messages = fullMessages(table);
    const problems = (text) =>
      findings(text)
        .filter(({ rule }) => !(table.draft && rule === 'draft-format'))
        .map(({ message }) => message);

    test('the messages have every keyword between them', () => {
      const labels = nodesOf(table.root).flatMap((group) =>
        group.kind !== 'group'
          ? []
          : group.children
              .flatMap((row) => (row.kind === 'keyword' ? [row] : (row.keywords ?? [])))
              .map((keyword) => labelOf(group, keyword)),
      );
      const covered = messages.flatMap(({ covers }) => covers);
      expect(labels.filter((label) => !covered.includes(label))).toEqual([]);
    });

    test.for(messages)('$title: is clean, and repeats no free value', ({ text, freeValues }) => {
      expect(problems(text)).toEqual([]);
      const { values, comments } = contentOf(text);
      const written = [...values.map((value) => value.text), ...comments];
      expect(written).toEqual(expect.arrayContaining(freeValues));
      expect(new Set(freeValues).size).toBe(freeValues.length);
    });

    describe.for([false, true])('qualified: %s', (qualified) => {
      test.for(messages.filter(({ kvnOnly }) => !kvnOnly))('$title: comes back the same', ({ text }) => {
        const { text: xml, notices, refusal } = conversion(text, 'xml', { qualified });
        expect({ notices, refusal }).toEqual({ notices: [], refusal: undefined });
        expect(problems(xml)).toEqual([]);
        const [before, after] = comparable(contentOf(text), contentOf(xml));
        expect(after).toEqual(before);

        const back = converted(xml, 'kvn');
        const words = (kvn) => kvn.trim().replace(/ +/g, ' ').split(/\n+/);
        expect(words(back)).toEqual(words(text));
        expect(converted(back, 'xml', { qualified })).toBe(xml);
      });
    });

    test.for(messages.filter(({ kvnOnly }) => kvnOnly))('$title: is refused for XML', ({ text }) => {
      expect(conversion(text, 'xml').refusal).toMatchObject({ canForce: true });
    });
  });
}
