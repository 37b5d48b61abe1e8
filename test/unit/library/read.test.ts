import { describe, expect, test } from 'vitest';
import { check, MessageError, read, write } from '../../../server/src/api';
import { shapeOf } from '../../../server/src/api/library/shape';
import { MESSAGE_TYPES, tablesOf } from '../../../server/src/standards/catalog';
import { converted, example } from '../../support/check';
import { oemKvn } from '../../support/generated';
import { EXAMPLES, thrownBy } from '../../support/library';
import { SHORT_FORM } from '../../support/space-track';

const oem = example('ephemeris.oem');
const opm = example('orbit.opm');
const textAt = (text, { line, column, endColumn }) =>
  text.split(/\r?\n/)[line - 1].slice(column - 1, endColumn - 1);

describe('check', () => {
  const wrong = opm.replace(/MASS += 850.0/, 'MASS = 850,0');

  test('gives findings as the JSON report does', () => {
    expect(check(opm)).toEqual([]);
    expect(check(wrong)).toEqual([
      {
        rule: 'invalid-number',
        severity: 'error',
        message: 'MASS has a decimal comma; write 850.0.',
        line: 30,
        column: 8,
        endLine: 30,
        endColumn: 13,
        fixable: true,
      },
    ]);
  });

  test('takes bytes in UTF-16, and a part of a larger array', () => {
    expect(check(Buffer.from(`\ufeff${wrong}`, 'utf16le'))).toEqual(check(wrong));
    expect(check(Buffer.from(`junk${wrong}junk`).subarray(4, -4))).toEqual(check(wrong));
  });

  test('does not hold a string to its XML declaration', () => {
    expect(check(converted(opm, 'xml').replace('UTF-8', 'UTF-16'))).toEqual([]);
  });

  test('applies a configuration, its overrides and its profiles', () => {
    const configuration = {
      version: 1,
      overrides: [{ files: ['inbox/'], rules: { 'invalid-number': 'warning' } }],
    };
    const found = (options) => check(wrong, options).map(({ rule, severity }) => `${severity} ${rule}`);
    expect(found({ configuration })).toEqual(['error invalid-number']);
    expect(found({ configuration: JSON.stringify(configuration), path: 'inbox/a.opm' })).toEqual([
      'warning invalid-number',
    ]);
    expect(found({ profiles: ['tracss'] })).toContain('error profile-type');
  });

  test('names the mistake in a call', () => {
    expect(() => check(undefined)).toThrow(new TypeError('The input must be a string or a Uint8Array.'));
    expect(() => check(opm, { profiles: ['tracs'] })).toThrow(
      /no profile "tracs"; the choices are: space-track, tracss/,
    );
    expect(() => check(opm, { configuration: '{ "version": 1,\n"rules": { "tabs": "off" } }' })).toThrow(
      /Line 2: .*tabs/,
    );
  });
});

describe('a message', () => {
  test.each(['kvn', 'xml'])('gives texts, numbers and units in %s', (encoding) => {
    const text = converted(opm, encoding);
    const [message] = read(text);
    expect(message).toMatchObject({ type: 'OPM', version: '3.0', header: { ORIGINATOR: 'EXAMPLE-FDS' } });
    const { metadata, data } = message.segments[0];
    expect(data.stateVector.X).toBe('-159.315800');
    const x = data.stateVector.value('X');
    expect(x).toMatchObject({ keyword: 'X', text: '-159.315800', number: -159.3158, unit: 'km' });
    expect(textAt(text, x.place)).toBe('-159.315800');
    expect(metadata.value('OBJECT_ID')).toMatchObject({ number: NaN, unit: undefined });
    expect(metadata.value('REF_FRAME_EPOCH')).toBeUndefined();
    expect(data.maneuverParameters).toHaveLength(1);
  });

  test.each(EXAMPLES)('%s has the same properties in both encodings', (name) => {
    const plain = (encoding) => JSON.parse(JSON.stringify(read(converted(example(name), encoding))));
    expect(plain('xml')).toEqual(plain('kvn'));
  });

  test.each(MESSAGE_TYPES)('no block of an %s hides a keyword or a method', (type) => {
    const visit = ({ groups, children }) => {
      const keywords = groups.flatMap((group) => group.children.filter(({ kind }) => kind === 'keyword'));
      const taken = ['type', 'version', 'comments', 'records', 'value', 'values', 'each'];
      const names = children.map(({ name }) => name);
      expect(names.filter((name) => taken.includes(name) || keywords.some((k) => k.name === name))).toEqual(
        [],
      );
      children.forEach(visit);
    };
    visit(shapeOf(tablesOf(type)[0]));
  });

  test('has lists, comments and user-defined keywords', () => {
    const [{ header, segments }] = read(oem);
    expect(header.comments).toEqual([expect.stringMatching(/^Half a Sun-synchronous orbit/)]);
    expect(segments.map(({ data }) => data.covarianceMatrix.map(({ EPOCH }) => EPOCH))).toEqual([
      [],
      ['2026-03-14T12:24:00.000', '2026-03-14T12:48:00.000'],
    ]);
    const [omm] = read(`${example('elements.omm').replace(/USER_.*\n/g, '')}USER_DEFINED_GAIN = 2.50\n`);
    const { userDefinedParameters } = omm.segments[0].data;
    expect(userDefinedParameters.USER_DEFINED_GAIN).toBe('2.50');
    expect(userDefinedParameters.values()).toMatchObject([{ keyword: 'USER_DEFINED_GAIN', number: 2.5 }]);
  });

  test('cannot be changed, and does not follow the array that it was read from', () => {
    const bytes = Buffer.from(oem);
    const [message] = read(bytes);
    bytes.fill(0x39);
    expect([...message.segments[0].data.records][0].text('X')).toBe('-159.315800');
    expect(write(message, 'xml')).toBe(converted(oem, 'xml'));
    expect(() => (message.version = '2.0')).toThrow(TypeError);
    expect(() => (message.segments[0].metadata.REF_FRAME = 'ITRF')).toThrow(TypeError);
    expect(() => message.segments.pop()).toThrow(TypeError);
    expect(() => message.header.comments.push('')).toThrow(TypeError);
  });

  test('places every value of a long input, in any order', () => {
    const text = [...oemKvn(600, 3)].join('').replaceAll('\n', '\r\n');
    const [message] = read(text);
    const values = [...message.each('segments')].map(({ metadata }) => metadata.value('STOP_TIME'));
    expect(values).toHaveLength(200);
    for (const value of [values[150], ...values, ...values.toReversed()])
      expect(textAt(text, value.place)).toBe(value.text);
    expect(() => message.each('header')).toThrow(/has no list "header"/);
  });
});

describe('records', () => {
  test.each(['kvn', 'xml'])('give columns by name and by index in %s', (encoding) => {
    const { records } = read(converted(oem, encoding))[0].segments[0].data;
    const [first, second] = records;
    expect([...records]).toHaveLength(13);
    expect(first.columns).toEqual(['EPOCH', 'X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT']);
    expect([second.time, second.number('Y'), second.number(6)]).toEqual([
      '2026-03-14T12:02:00.000',
      -4638.092486,
      -4.82410129,
    ]);
    expect(second.value('Z_DOT')).toMatchObject({ text: '-4.824101290', unit: 'km/s' });
    for (const absent of ['X_DDOT', 'x', 7, 8, -1, 1.5])
      expect([first.number(absent), first.text(absent), first.value(absent)]).toEqual([
        NaN,
        undefined,
        undefined,
      ]);
  });

  test('of a TDM have their keyword, and the unit that the metadata gives', () => {
    const records = [...read(example('tracking.tdm'))[0].segments[0].data.records];
    const range = records.find(({ key }) => key === 'RANGE');
    expect(range.value(1)).toMatchObject({ keyword: 'RANGE', number: 1775.90832, unit: 'km' });
    expect(range.value(1).place).toMatchObject({ line: 35, column: 1 });
  });
});

describe('bad input', () => {
  const mistakes = example('mistakes.opm');

  test('throws an error that carries the diagnostics', () => {
    const error = thrownBy(() => read(mistakes));
    expect(error).toBeInstanceOf(MessageError);
    expect(error).toMatchObject({ name: 'MessageError', diagnostics: check(mistakes), canForce: true });
    const [first] = check(mistakes).filter(({ severity }) => severity === 'error');
    expect(error.message.split('\n')[0]).toBe(`Line ${first.line}: ${first.message}`);
  });

  test('is read with force, and a number then has the unit that is written', () => {
    const [message] = read(opm.replace(/-159.315800 +\[km\]/, '-159315.8 [m]'), { force: true });
    expect(message.segments[0].data.stateVector.value('X')).toMatchObject({ number: -159315.8, unit: 'm' });
  });

  test.each(['', 'Notes on the orbit'])('that holds no message is refused even with force: "%s"', (text) => {
    expect(thrownBy(() => read(text, { force: true }))).toMatchObject({
      diagnostics: [{ rule: 'not-a-message' }],
      canForce: false,
    });
  });

  test('that is sound, but makes no whole message, is read only with force', () => {
    const short = JSON.stringify([SHORT_FORM]);
    expect(check(short)).toEqual([]);
    expect(thrownBy(() => read(short))).toMatchObject({
      message: expect.stringContaining('short form'),
      canForce: true,
    });
    expect(read(short, { force: true })).toMatchObject([{ type: 'CDM' }]);
  });

  test('of another type than is asked for is refused', () => {
    expect(read(oem, { type: 'OEM' })).toHaveLength(1);
    expect(() => read(opm, { type: 'OEM' })).toThrow("Line 1: This message's type is OPM, and not OEM.");
  });
});
