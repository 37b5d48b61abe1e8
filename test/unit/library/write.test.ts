import { expect, test } from 'vitest';
import { read, write } from '../../../server/src/api';
import { converted, example } from '../../support/check';
import { EXAMPLES, thrownBy } from '../../support/library';

const [opm, omm] = ['orbit.opm', 'elements.omm'].map(example);
const typesIn = (text) => read(text).map(({ type }) => type);

test.each(EXAMPLES)('%s is written as convert writes it', (name) => {
  const xml = converted(example(name), 'xml');
  expect(write(read(example(name)), 'xml')).toBe(xml);
  expect(write(read(xml), 'kvn')).toBe(converted(xml, 'kvn'));
});

test.each([
  ['ephemeris.oem', 'json'],
  ['ephemeris.oem', 'csv'],
  ['elements.omm', 'json'],
  ['elements.omm', 'csv'],
  ['tracking.tdm', 'csv'],
])('%s is written as convert writes it in %s', (name, format) => {
  expect(write(read(example(name)), format)).toBe(converted(example(name), format));
});

test('a message read from JSON keeps its comments and its records', () => {
  const oem = example('ephemeris.oem');
  expect(write(read(converted(oem, 'json')), 'xml')).toBe(converted(oem, 'xml'));
});

test('a TLE is read as an OMM, with a notice of what was supplied', () => {
  const tle = converted(omm, 'tle');
  const notices = [];
  const [message] = read(tle, { onNotice: (notice) => notices.push(notice) });
  expect(message.segments[0].data.meanElements.value('MEAN_MOTION').number).toBe(14.57888);
  expect(notices).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('REF_FRAME = TEME') }),
  );
  expect(write(message, 'tle')).toBe(tle);
});

test('messages of several inputs are written in the order given, with the comments of their <ndm>', () => {
  const combined = write([...read(opm), ...read(omm)], 'xml').replace(
    /<ndm.*>/,
    '$&<MESSAGE_ID>BATCH-1</MESSAGE_ID><COMMENT>Monday</COMMENT>',
  );
  const [first, second] = read(combined);
  const swapped = write([second, first], 'xml');
  expect(typesIn(swapped)).toEqual(['OMM', 'OPM']);
  expect(swapped).toMatch(/<MESSAGE_ID>BATCH-1<.*\s*<COMMENT>Monday/);
  const mixed = write([first, ...read(example('tracking.tdm')), second], 'xml');
  expect(typesIn(mixed)).toEqual(['OPM', 'TDM', 'OMM']);
  expect(mixed.match(/<COMMENT>(MESSAGE_ID = BATCH-1|Monday)</g)).toHaveLength(2);
});

test('errors that force let in need force to be written, and are carried over', () => {
  const messages = read(opm.replace(/MASS += 850.0/, 'MASS = heavy'), { force: true });
  expect(thrownBy(() => write(messages, 'xml'))).toMatchObject({
    diagnostics: [{ rule: 'invalid-number', line: 30 }],
    canForce: true,
  });
  expect(write(messages, 'xml', { force: true })).toContain('>heavy</MASS>');
});

test('a line that no message holds is never dropped, not even with force', () => {
  const messages = read(example('ephemeris.oem').replace(' -4.824101290', ''), { force: true });
  expect(thrownBy(() => write(messages, 'xml', { force: true }))).toMatchObject({
    reasons: [{ line: 23 }],
    canForce: false,
  });
});

test('a refusal has its place in the input that it is about', () => {
  const unfit = read('\n'.repeat(100) + omm.replace(/(NORAD_CAT_ID +=).*/, '$1 999999999'));
  const { reasons } = thrownBy(() => write([...read(omm), ...unfit], 'tle'));
  expect(reasons).toMatchObject([{ line: 125, message: expect.stringContaining('NORAD_CAT_ID') }]);
});

test('a wrong call is named', () => {
  expect(() => write(read(opm), 'yaml')).toThrow(/must be one of .*kvn, .*not "yaml"/);
  expect(() => write([], 'xml')).toThrow('There must be at least one message.');
  expect(() => write([{ ...read(opm)[0] }], 'xml')).toThrow(/not a copy/);
  expect(() => write(opm, 'xml')).toThrow(TypeError);
});
