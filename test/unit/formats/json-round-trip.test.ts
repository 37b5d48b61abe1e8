import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allTables } from '../../../server/src/standards/catalog';
import { conversion, converted, example, findings } from '../../support/check';
import { fullMessages, titleOf } from '../../support/full-messages';
import { schemaComplaints, withSortedKeys } from '../../support/json-tree';

const rulesOf = (text) => findings(text).map(({ rule }) => rule);
const sortedLines = (text) => text.split('\n').sort();

function expectRoundTrip(source) {
  const xml = converted(source, 'xml');
  const { text: json, refusal } = conversion(xml, 'json');
  expect(refusal).toBeUndefined();
  expect(converted(source, 'json')).toBe(json);
  expect(schemaComplaints(json)).toEqual([]);
  expect(rulesOf(json)).toEqual(rulesOf(xml));
  expect(converted(json, 'xml')).toBe(xml);
  // Keywords that may stand in any order follow their keys.
  expect(sortedLines(converted(withSortedKeys(json), 'xml'))).toEqual(sortedLines(xml));
  return json;
}

/** An OMM is part of a tree only beside a message of another type. */
const asTree = (kvn) => (kvn.startsWith('CCSDS_OMM') ? `${kvn}\n${example('orbit.opm')}` : kvn);

describe('the examples', () => {
  test.for(readdirSync('examples').filter((name) => /\.\w\wm$/.test(name) && name !== 'mistakes.opm'))(
    '%s',
    (name) => {
      const json = expectRoundTrip(asTree(example(name)));
      const words = (kvn) => kvn.trim().replace(/ +/g, ' ').split(/\n+/);
      expect(words(converted(json, 'kvn'))).toEqual(
        words(converted(converted(asTree(example(name)), 'xml'), 'kvn')),
      );
    },
  );

  test('OMMs alone keep the flat form, which the schema takes too', () => {
    const json = converted(example('elements.omm'), 'json');
    expect(JSON.parse(json)).toMatchObject([{ CCSDS_OMM_VERS: '3.0', REF_FRAME: 'TEME' }]);
    expect(schemaComplaints(json)).toEqual([]);
  });
});

describe.each(allTables().map((table) => [titleOf(table), table]))('every keyword of %s', (_title, table) => {
  test.for(fullMessages(table).filter(({ kvnOnly }) => !kvnOnly))('$title', ({ text }) => {
    expectRoundTrip(asTree(text));
  });
});

test.for([
  ['an unknown key', (json) => json.replace('"OBJECT_NAME"', '"OBJECT_NAEM"')],
  ['a text for a number', (json) => json.replace(/"X": [^,]*/, '"X": "far"')],
  ['a state without its Y', (json) => json.replace(/"Y": [^,]*, /, '')],
  ['an unknown version', (json) => json.replace('"3.0"', '"9.0"')],
])('the schema refuses %s', ([, damage]) => {
  expect(schemaComplaints(damage(converted(example('ephemeris.oem'), 'json')))).not.toEqual([]);
});
