import { describe, expect, test } from 'vitest';
import { loadTask } from '../../../server/src/api/check';
import { rootOf } from '../../../server/src/model/scoped-block';
import { complete } from '../../../server/src/values/task';
import { converted, example, findings, sourceOf } from '../../support/check';
import { refusalOf, withValues } from '../../support/conversion';
import { joined, oemKvn } from '../../support/generated';
import { parseKeepingDigits } from '../../support/json-tree';

const OPM = example('orbit.opm');
const jsonOf = (name) => converted(example(name), 'json');
const dataOf = (tree) => [Object.values(tree)[0].body.segment].flat()[0].data;
const told = (json) => findings(json).map(({ rule, text, message }) => [rule, text, message]);

describe('the tree', () => {
  test('keeps each number as it is written, with its unit', () => {
    const kvn = withValues(OPM, {
      MASS: '1200.50000000000000001 [kg]',
      DRAG_AREA: '+8.5',
      DRAG_COEFF: '2.20',
    });
    const json = converted(kvn, 'json');
    expect(json).toContain('"MASS": { "value": 1200.50000000000000001, "units": "kg" }');
    expect(json).toContain('"DRAG_AREA": "+8.5"');
    expect(json).toContain('"DRAG_COEFF": 2.20');
    expect(converted(json, 'kvn')).toMatch(
      /MASS += 1200.50000000000000001 \[kg\]\n[^]*DRAG_AREA += \+8.5\n[^]*= 2.20\n/,
    );
  });

  test('has an object for each state, and an array for whatever may repeat', () => {
    const [first] = /^\d{4}-.*/m.exec(example('ephemeris.oem'));
    const [EPOCH, X, Y, Z, X_DOT, Y_DOT, Z_DOT] = first.split(/ +/);
    const tree = parseKeepingDigits(jsonOf('ephemeris.oem'));
    expect(tree.oem).toMatchObject({
      id: 'CCSDS_OEM_VERS',
      version: '3.0',
      body: { segment: expect.any(Array) },
    });
    expect(dataOf(tree).stateVector[0]).toEqual({ EPOCH, X, Y, Z, X_DOT, Y_DOT, Z_DOT });
  });

  test('keeps any text, and a comment between parameters in its place', () => {
    const more =
      '<USER_DEFINED parameter="A">"a" \\ b</USER_DEFINED><COMMENT>  50 % &lt; "x"</COMMENT><USER_DEFINED parameter="B">1</USER_DEFINED>';
    const xml = converted(OPM, 'xml').replace(
      /(<userDefinedParameters>[^]*<\/userDefinedParameters>\s*)?<\/data>/,
      `<userDefinedParameters>${more}</userDefinedParameters></data>`,
    );
    const json = converted(xml, 'json');
    expect(dataOf(JSON.parse(json)).userDefinedParameters.USER_DEFINED).toEqual([
      { parameter: 'A', value: '"a" \\ b' },
      { COMMENT: '  50 % < "x"' },
      { parameter: 'B', value: '1' },
    ]);
    expect(converted(json, 'xml')).toBe(converted(xml, 'xml'));
  });

  test('holds several messages in their order, with what <ndm> says', () => {
    const xml = converted(example('tracking.tdm') + OPM + example('tracking.tdm'), 'xml').replace(
      /<ndm .*/,
      '$&\n  <MESSAGE_ID>7</MESSAGE_ID>\n  <COMMENT>All three</COMMENT>',
    );
    const { ndm } = JSON.parse(converted(xml, 'json'));
    expect([ndm.MESSAGE_ID, ndm.COMMENT, ndm.messages.flatMap(Object.keys)]).toEqual([
      '7',
      ['All three'],
      ['tdm', 'opm', 'tdm'],
    ]);
    expect(converted(converted(xml, 'json'), 'xml')).toBe(xml);
  });

  test('is not forced to have a key twice', () => {
    const { reasons, canForce } = refusalOf(OPM.replace(/^MASS.*\n/m, '$&$&'), 'json', { force: true });
    expect([reasons.join(), canForce]).toEqual([expect.stringContaining('room for only one "MASS"'), false]);
  });
});

describe('a fault in the tree is found at its place', () => {
  const [opm, oem] = [jsonOf('orbit.opm'), jsonOf('ephemeris.oem')];
  const withMass = (text) => opm.replace(/"MASS": .*/, `"MASS": ${text},`);

  test('by the rules', () => {
    expect(told(withMass('"heavy"'))).toMatchObject([['invalid-number', 'heavy', expect.any(String)]]);
    expect(told(withMass('{ "value": 1200, "units": "km" }'))).toMatchObject([
      ['wrong-unit', 'km', expect.any(String)],
    ]);
    expect(told(opm.replace('"DRAG_AREA"', '"DRAG_AERA"'))).toEqual([
      ['unknown-keyword', 'DRAG_AERA', expect.stringContaining('did you mean DRAG_AREA?')],
    ]);
  });

  test.for(
    [
      [withMass('[1]'), '[1]', '"MASS" must have a number, a text or null here.'],
      [withMass('true'), 'true', '"MASS" must have a number, a text or null here.'],
      [
        withMass('{ "units": "kg" }'),
        '{ "units": "kg" }',
        '"MASS" must be a value, or an object with a "value".',
      ],
      [withMass('{ "value": 1200, "unit": "t" }'), 'unit', '"unit" has no place in "MASS".'],
      [withMass('1200, "MASS": 2'), 'MASS', '"MASS" is given twice, and there is room for only one.'],
      [
        withMass('1200, "OBJECT_ID": "x"'),
        'OBJECT_ID',
        '"OBJECT_ID" has no place in the spacecraft parameters.',
      ],
      [withMass('"1\\u0000"'), '1\\u0000', 'This text has the character U+0000, which no message can hold.'],
      [withMass('01'), '01', 'The JSON must have a value here.'],
      [withMass('1 2'), '2', 'The JSON must have "," or "}" here.'],
      [
        withMass('"a\\x"'),
        '"a\\x"',
        'A text in JSON must end on its line, and have only the escapes that JSON allows.',
      ],
      [withMass('['.repeat(70)), '[', 'This is nested more than 64 deep, which is the limit.'],
      [
        withMass(`"${'9'.repeat(300_000)}"`),
        expect.any(String),
        'This value is longer than 256 KiB, which is the limit.',
      ],
      [opm.slice(0, -2), '', 'The JSON breaks off where it must have "," or "}".'],
      [`${opm}{}`, '{', 'The JSON must have nothing more here.'],
      [opm.replace('"version": "3.0",', ''), 'opm', '"opm" must have a "version", such as "1.0".'],
      [
        oem.replace(/"Y": [^,]*, /, ''),
        expect.stringMatching(/^\{ "EPOCH".*\}$/),
        'This ephemeris line must have "Y".',
      ],
      [oem.replace('"Y":', '"W": 1, "Y":'), 'W', '"W" has no place in this ephemeris line.'],
    ].map(([json, text, message]) => ({ json, text, message })),
  )('$message', ({ json, text, message }) => {
    expect(told(json).filter(([rule]) => rule === 'unreadable-entry')).toEqual([
      ['unreadable-entry', text, message],
    ]);
    expect(refusalOf(json, 'kvn', { force: true }).reasons.join()).toContain(message);
  });
});

test('records are read from the source each time, across windows', () => {
  const kvn = joined(oemKvn(7000, 3000));
  const json = converted(kvn, 'json');
  expect(json.length).toBeGreaterThan(1.1 * 2 ** 20);
  const source = sourceOf(json);
  let bytesRead = 0;
  const read = (into, at) => ((bytesRead += into.length), source.read(into, at));
  const { file, findings } = complete(loadTask({ size: source.size, storedAs: 'bytes', read }));
  bytesRead = 0;
  const times = [...rootOf([...file.messages][0]).each('data')].flatMap(({ batches }) =>
    [...batches].flatMap((batch) => Array.from({ length: batch.count }, (_, at) => batch.text(at, 0))),
  );
  expect([findings, times]).toEqual([[], kvn.match(/^\d{4}-\S+/gm)]);
  expect(bytesRead).toBeGreaterThan(json.length);
});
