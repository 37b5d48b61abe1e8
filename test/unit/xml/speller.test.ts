import { expect, test } from 'vitest';
import { converted, example, findings } from '../../support/check';

const opm = converted(example('orbit.opm'), 'xml');

const mended = (text: string, rule: string) =>
  findings(text)
    .find((finding) => finding.rule === rule)
    .fixes[0].apply();

test.each([
  ['in its place', opm.replace(/<MASS .*/, '<MASSS/>'), '<MASS/>'],
  ['out of place', opm.replace(/<MASS .*/, '').replace('</header>', '<MASSS/>$&'), '<MASS/>'],
  ['in a record', converted(example('tracking.tdm'), 'xml').replace(/<RANGE>.*/, '<RANGEE/>'), '<RANGE/>'],
])('an element that closes itself is renamed once, %s', (_, text, element) => {
  const { fixes } = findings(text).find(({ message }) => /^(?:MASSS|RANGEE) is not/.test(message));
  expect(fixes[0].apply()).toBe(text.replace(/<(?:MASSS|RANGEE)\/>/, element));
});

test('keywords are inserted inside a block that closes itself', () => {
  const text = opm.replace(/<header>[^]*<\/header>/, '<header/>');
  expect(mended(text, 'missing-keyword')).toContain(
    '\n  <header>\n    <CREATION_DATE></CREATION_DATE>\n    <ORIGINATOR></ORIGINATOR>\n  </header>\n',
  );
});

test('a keyword is inserted beside a keyword that closes itself', () => {
  const text = opm.replace(/<OBJECT_NAME>.*\n.*/, '<OBJECT_NAME/>');
  expect(mended(text, 'missing-keyword')).toMatch(/\n( +)<OBJECT_NAME\/>\n\1<OBJECT_ID><\/OBJECT_ID>\n/);
});

test.each([
  ['conjunction.cdm', 'MISS_DISTANCE'],
  ['comprehensive.ocm', 'MAN_ID'],
])('in a qualified %s, %s is inserted with its prefix after a name of three letters', (file, name) => {
  const xml = converted(example(file), 'xml', { qualified: true });
  const text = xml.replace(new RegExp(` *<ndm:(?:COMMENT|${name})\\b.*\\n`, 'g'), '');
  expect(mended(text, 'missing-keyword')).toContain(`></ndm:${name}>`);
});
