import fc from 'fast-check';
import { json2satrec, sgp4, twoline2satrec } from 'satellite.js';
import { describe, expect, test } from 'vitest';
import { converted, example, findings } from '../../support/check';
import { noticesOf, ommsIn, refusalOf, withValues } from '../../support/conversion';

const OMM = example('elements.omm');
const NAME = 'EXAMPLESAT 1';
const LINE_1 = '1 99123U 24123A   26073.50000000  .00000350  00000+0  87000-4 0  5126';
const LINE_2 = '2 99123  98.2000  75.4000 0012000  90.5000  32.6258 14.57888000 89349';
const TLE = `${NAME}\n${LINE_1}\n${LINE_2}\n`;

function summed(line: string) {
  const digits = line.slice(0, 68).replaceAll('-', '1').match(/\d/g);
  return line.slice(0, 68) + (digits.reduce((sum, digit) => sum + Number(digit), 0) % 10);
}

/** The example with a text replaced in both lines, and right checksums. */
const tleWith = (from: string, to: string) =>
  [LINE_1, LINE_2].map((line) => `${summed(line.replace(from, to))}\n`).join('');
const linesFor = (values) => converted(withValues(OMM, values), 'tle').trimEnd().split('\n').slice(-2);
const read = (tle: string) => ommsIn(converted(tle, 'kvn'))[0];
const changes = (values) =>
  noticesOf(withValues(OMM, values), 'tle').filter((each) => !/Left out/.test(each));

describe('an OMM as a TLE', () => {
  test('has its name, its columns and its checksums', () => {
    expect(converted(OMM, 'tle')).toBe(TLE);
    expect(converted(converted(OMM, 'xml'), 'tle')).toBe(TLE);
    expect([summed(LINE_1), summed(LINE_2)]).toEqual([LINE_1, LINE_2]);
  });

  test('says what has no place, and nothing of values that fit', () => {
    expect(noticesOf(OMM, 'tle')).toEqual([
      'Line 2: Left out, since a TLE has no place for it: comments.',
      'Line 3: Left out, since a TLE has no place for it: the header.',
      'Line 32: Left out, since a TLE has no place for it: the user-defined parameters.',
    ]);
  });

  test('copies the derivatives unscaled', () => {
    const [line] = linesFor({ MEAN_MOTION_DOT: '-0.00012346', MEAN_MOTION_DDOT: '6.6E-6' });
    expect(line.slice(33, 52)).toBe('-.00012346  66000-5');
    expect(read(`${line}\n${LINE_2}`)).toMatchObject({
      MEAN_MOTION_DOT: '-0.00012346',
      MEAN_MOTION_DDOT: '0.66000E-5',
    });
  });

  test.for([
    ['ECCENTRICITY', '0.00120005', '0.0012001'],
    // As a float this is below the half.
    ['INCLINATION', '1.00005', '1.0001'],
    ['MEAN_ANOMALY', '359.99996', '0.0000'],
    ['MEAN_MOTION', '14.578880004', '14.57888000'],
    ['MEAN_MOTION_DOT', '-4.0E-9', '0.00000000'],
    ['BSTAR', '-0.000999996', '-0.10000E-2'],
    ['BSTAR', '1.23456E-12', '0.00123E-9'],
    ['EPOCH', '2026-03-14T12:00:00.0005', '2026-03-14T12:00:00.000864'],
    ['EPOCH', '2025-365T23:59:59.9999', '2026-01-01T00:00:00.000000'],
  ])('says that %s = %s is rounded to %s', ([name, from, to]) => {
    expect(changes({ [name]: from })).toEqual([
      expect.stringContaining(`The TLE's columns round ${name} from ${from} to ${to}.`),
    ]);
    expect(read(linesFor({ [name]: from }).join('\n'))[name]).toBe(to);
  });

  test('brings a negative angle into one turn', () => {
    expect(changes({ RA_OF_ASC_NODE: '-10.5' })).toEqual([expect.stringContaining('from -10.5 to 349.5000')]);
  });

  test('says what it supplies', () => {
    expect(changes({ CLASSIFICATION_TYPE: undefined, REV_AT_EPOCH: undefined })).toEqual([
      'Line 1: Supplied for the TLE: CLASSIFICATION_TYPE = U.',
      'Line 1: Supplied for the TLE: REV_AT_EPOCH = 0.',
    ]);
  });

  test('leaves the columns blank for an OBJECT_ID that is no designator', () => {
    expect(linesFor({ OBJECT_ID: 'SatId' })[0].slice(9, 17)).toBe(' '.repeat(8));
    expect(changes({ OBJECT_ID: 'SatId' })).toEqual([expect.stringContaining('so SatId is left out')]);
  });

  test.for([
    ['NORAD_CAT_ID', '340000'],
    ['EPOCH', '1956-12-31T00:00:00'],
    ['EPOCH', '2056-12-31T23:59:59.9999'],
    ['EPOCH', '2016-12-31T23:59:60.5'],
    ['ECCENTRICITY', '0.99999996'],
    ['MEAN_MOTION', '100.0'],
    ['MEAN_MOTION_DOT', '1.0'],
    ['BSTAR', '1.0E9'],
    ['REV_AT_EPOCH', '100000'],
    ['ELEMENT_SET_NO', '10000'],
    ['MEAN_ELEMENT_THEORY', 'DSST'],
    ['CENTER_NAME', 'MARS'],
    ['REF_FRAME', 'EME2000'],
    ['TIME_SYSTEM', 'TAI'],
  ])('refuses %s = %s, even by force', ([name, value]) => {
    expect(refusalOf(withValues(OMM, { [name]: value }), 'tle', { force: true })).toEqual({
      reasons: [expect.stringMatching(`For a TLE, ${name} must be .*, not ${value}\\.$`)],
      canForce: false,
    });
  });

  test('refuses an OMM without a catalogue number', () => {
    expect(refusalOf(withValues(OMM, { NORAD_CAT_ID: undefined }), 'tle', { force: true }).reasons).toEqual([
      'Line 1: A TLE needs NORAD_CAT_ID, which this OMM lacks.',
    ]);
  });

  test('refuses another message for its type alone', () => {
    expect(refusalOf(example('mistakes.opm'), 'tle').reasons).toEqual([
      'Line 1: A TLE can hold only OMMs, not this OPM.',
    ]);
    expect(refusalOf(OMM + example('orbit.opm'), 'tle').reasons).toEqual([
      'Line 33: A TLE can hold only OMMs, not this OPM.',
    ]);
  });
});

describe('a TLE as an OMM', () => {
  test('is a clean message that says what was supplied', () => {
    for (const to of ['kvn', 'xml']) expect(findings(converted(TLE, to))).toEqual([]);
    expect(read(TLE)).toMatchObject({
      OBJECT_NAME: NAME,
      OBJECT_ID: '2024-123A',
      EPOCH: '2026-03-14T12:00:00.000000',
      MEAN_MOTION: '14.57888000',
      ECCENTRICITY: '0.0012000',
      NORAD_CAT_ID: '99123',
      ELEMENT_SET_NO: '512',
      REV_AT_EPOCH: '8934',
      BSTAR: '0.87000E-4',
    });
    expect(noticesOf(TLE, 'kvn')).toEqual([
      expect.stringMatching(/header: CCSDS_OMM_VERS = 3.0, CREATION_DATE = \S+, ORIGINATOR = UNKNOWN\.$/),
      'Line 1: Supplied for the metadata: CENTER_NAME = EARTH, REF_FRAME = TEME, TIME_SYSTEM = UTC, MEAN_ELEMENT_THEORY = SGP4.',
    ]);
  });

  test.for([
    ['00005', '5'],
    ['A0000', '100000'],
    ['H9999', '179999'],
    ['J0000', '180000'],
    ['P0001', '230001'],
    ['Z9999', '339999'],
  ])('object %s is number %s, both ways', ([columns, number]) => {
    const tle = tleWith('99123', columns);
    expect(read(tle).NORAD_CAT_ID).toBe(number);
    expect(`${linesFor({ NORAD_CAT_ID: number }).join('\n')}\n`).toBe(tle);
  });

  test.for([
    ['57001.00000000', '1957-01-01T00:00:00.000000'],
    ['99365.99999999', '1999-12-31T23:59:59.999136'],
    ['00060.25000000', '2000-02-29T06:00:00.000000'],
    ['56366.50000000', '2056-12-31T12:00:00.000000'],
  ])('epoch %s is %s, both ways', ([columns, time]) => {
    expect(read(tleWith('26073.50000000', columns)).EPOCH).toBe(time);
    expect(linesFor({ EPOCH: time })[0].slice(18, 32)).toBe(columns);
  });

  test.for([
    ['a name after "0 "', `0 ${TLE}`],
    [
      'a padded name, CR LF and blank lines',
      `\n${NAME}      \n${LINE_1}\n${LINE_2}\n\n`.replaceAll('\n', '\r\n'),
    ],
    ['a byte order mark and no last line end', `\ufeff${TLE.trimEnd()}`],
    ['non-breaking spaces', `${NAME}\n${`${LINE_1}\n${LINE_2}`.replaceAll(' ', '\u00a0')}`],
    [
      'plus signs and leading zeros',
      `${NAME}\n${LINE_1.replace('  .0', ' +.0')}\n${LINE_2.replace('  98', ' 098')}`,
    ],
  ])('reads %s', ([, text]) => {
    expect(converted(text, 'tle')).toBe(TLE);
  });

  test('reads a power of ten with two digits', () => {
    expect(read(tleWith(' 87000-4', '87000-10')).BSTAR).toBe('0.87000E-10');
  });

  test('keeps a comment, and says when there is no checksum or text after it', () => {
    expect(converted(`# From the launch provider\n${TLE}`, 'kvn')).toContain(
      'COMMENT From the launch provider',
    );
    expect(noticesOf(`${LINE_1.slice(0, 68)}\n${LINE_2}  0.0 1440.0`, 'kvn')).toEqual(
      expect.arrayContaining([
        'Line 1: This line has no checksum to check it by.',
        'Line 2: What follows column 69 is no part of a TLE, and is left out.',
      ]),
    );
  });

  test('type 4 is SGP4-XP, with BTERM and AGOM in the columns of BSTAR and the second derivative', () => {
    const tle = tleWith('00000+0  87000-4 0', '15000-1  22000-1 4');
    const omm = converted(tle, 'kvn');
    expect(ommsIn(omm)[0]).toMatchObject({
      MEAN_ELEMENT_THEORY: 'SGP4-XP',
      AGOM: '0.15000E-1',
      BTERM: '0.22000E-1',
    });
    expect(converted(omm, 'tle')).toBe(tle);
    expect(refusalOf(withValues(omm, { EPHEMERIS_TYPE: '0' }), 'tle').reasons).toEqual([
      expect.stringContaining('would be misread'),
    ]);
  });

  test('a wrong checksum stops it, unless forced', () => {
    const tle = TLE.replace('89349', '89340');
    const reason = "Line 3: The checksum is 0, but the line's digits give 9.";
    expect(refusalOf(tle, 'kvn')).toEqual({ reasons: [reason], canForce: true });
    expect(noticesOf(tle, 'kvn', { force: true })).toContain(reason);
  });

  test.for([
    [`${LINE_1}\n`, 'Line 1: Line 2 of this element set is missing.'],
    [`${LINE_1}\n${LINE_2.slice(0, 60)}`, 'Line 2: A line of a TLE must have 69 columns, not 60.'],
    [`${LINE_1}\n${LINE_2.replace('  98', '   98')}`, 'Line 2: Column 17 must be blank'],
    [
      `${LINE_1}\n${summed(LINE_2.replace('99123', '99124'))}`,
      'Line 2 is of object 99124, but line 1 is of 99123.',
    ],
    [tleWith('99123', 'I0001'), 'Columns 3 to 7 must hold NORAD_CAT_ID'],
    [tleWith('26073', '26366'), 'Columns 19 to 32 must hold EPOCH'],
  ])('refuses damage: %#', ([tle, reason]) => {
    const { reasons, canForce } = refusalOf(tle, 'kvn');
    expect([reasons[0], canForce]).toEqual([expect.stringContaining(reason), false]);
  });

  test("an error in the OMM is shown on the TLE's own line", () => {
    expect(refusalOf(TLE + tleWith(' 98.2000', '198.2000'), 'kvn').reasons).toEqual([
      expect.stringMatching(/^Line 5: INCLINATION /),
    ]);
  });
});

describe('a catalogue', () => {
  test('of more than one buffer keeps every set, in order', () => {
    const sets = Array.from(
      { length: 3000 },
      (_, at) => `SAT ${at} ${'É'.repeat(400)}\n${tleWith('99123', String(10000 + at))}`,
    );
    const catalogue = sets.join('');
    expect(converted(converted(catalogue, 'xml'), 'tle') === catalogue).toBe(true);
  });

  test('has a name for every set or for none', () => {
    const nameless = `${LINE_1}\n${LINE_2}\n`;
    expect(converted(nameless + nameless, 'tle')).toBe(nameless + nameless);
    expect(converted(TLE + nameless, 'tle')).toBe(`${TLE}UNKNOWN\n${nameless}`);
  });

  test.for(['1 KUNS', '0 G', '#5'])('keeps the name "%s"', (name) => {
    expect(read(converted(withValues(OMM, { OBJECT_NAME: name }), 'tle')).OBJECT_NAME).toBe(name);
  });
});

describe('a catalogue with OMMs that no TLE can hold', () => {
  const unfit = (at: number) =>
    withValues(OMM, { OBJECT_NAME: `NEW ${at}`, NORAD_CAT_ID: `79950000${at}`, INCLINATION: '98.20001' });
  const numbers = [1, 2, 3, 4, 5, 6, 7];
  const catalogue = OMM + numbers.map(unfit).join('') + OMM;
  const reasons = (ending: string) =>
    numbers.map(
      (at) =>
        `Line ${25 + 32 * at}: For a TLE, NORAD_CAT_ID must be a whole number up to 339999, which is Z9999, not 79950000${at}. ${ending} NEW ${at}.`,
    );

  test('is refused, with the name and place of every one', () => {
    expect(refusalOf(catalogue, 'tle')).toEqual({
      reasons: reasons('Converting anyway leaves out'),
      canForce: true,
    });
  });

  test('by force has the others, and says no more of those left out than why', () => {
    expect(converted(catalogue, 'tle', { force: true })).toBe(TLE + TLE);
    const notices = noticesOf(catalogue, 'tle', { force: true });
    expect(notices.filter((each) => !each.includes('has no place for it'))).toEqual(reasons('Left out:'));
  });

  test('tells of them beside its errors, since force would answer for both', () => {
    expect(refusalOf(withValues(catalogue, { CREATION_DATE: 'today' }), 'tle').reasons).toHaveLength(8);
  });

  test('is refused even by force when nothing would be left, or it holds another message', () => {
    for (const text of [unfit(1) + unfit(2), catalogue + example('orbit.opm')])
      expect(refusalOf(text, 'tle', { force: true }).canForce).toBe(false);
  });

  test('from JSON without a header, says what is supplied or left out for a whole set', () => {
    const [set] = JSON.parse(converted(TLE, 'json'));
    const json = [{ REV_AT_EPOCH: null }, { NORAD_CAT_ID: null }]
      .map((values) =>
        JSON.stringify({ ...set, CCSDS_OMM_VERS: null, CREATION_DATE: null, ORIGINATOR: null, ...values }),
      )
      .join('\n');
    expect(noticesOf(json, 'tle', { force: true })).toEqual([
      'Line 1: Supplied for the TLE: REV_AT_EPOCH = 0.',
      'Line 2: A TLE needs NORAD_CAT_ID, which this OMM lacks. Left out: EXAMPLESAT 1.',
    ]);
  });
});

describe('against satellite.js', () => {
  const digits = (min: number, max: number, decimals: number) =>
    fc.integer({ min, max }).map((units) => (units / 10 ** decimals).toFixed(decimals));
  const exponential = fc
    .tuple(fc.constantFrom('', '-'), fc.integer({ min: 10000, max: 99999 }), fc.integer({ min: 4, max: 9 }))
    .map(([sign, mantissa, power]) => `${sign}0.${mantissa}E-${power}`);
  const elements = fc.record({
    EPOCH: fc
      .integer({ min: Date.UTC(1958, 0) / 108_000, max: Date.UTC(2056, 0) / 108_000 })
      // 108 s is a whole number of a TLE's steps, and one that a Date can hold.
      .map((steps) => new Date(steps * 108_000).toISOString().slice(0, -1)),
    MEAN_MOTION: digits(1e8, 14e8, 8),
    ECCENTRICITY: digits(1, 500_000, 7),
    INCLINATION: digits(1, 1_790_000, 4),
    RA_OF_ASC_NODE: digits(0, 3_599_999, 4),
    ARG_OF_PERICENTER: digits(0, 3_599_999, 4),
    MEAN_ANOMALY: digits(0, 3_599_999, 4),
    BSTAR: exponential,
    MEAN_MOTION_DOT: digits(-99_999, 99_999, 8),
    MEAN_MOTION_DDOT: exponential,
  });

  function expectSameOrbit(first, second) {
    for (const name of ['no', 'ecco', 'inclo', 'nodeo', 'argpo', 'mo', 'bstar', 'ndot', 'nddot'])
      expect(Math.abs(first[name] - second[name]), name).toBeLessThanOrEqual(Math.abs(first[name]) * 1e-12);
    expect(first.jdsatepoch).toBeCloseTo(second.jdsatepoch, 8);
    const [here, there] = [first, second].map((record) => sgp4(record, 1440).position);
    expect(Math.hypot(here.x - there.x, here.y - there.y, here.z - there.z)).toBeLessThan(1e-6);
  }

  test('our TLE is the orbit of the OMM, and our OMM that of the TLE', () => {
    fc.assert(
      fc.property(elements, (values) => {
        const lines = linesFor(values);
        expect(lines.map(summed)).toEqual(lines);
        const fromTle = twoline2satrec(lines[0], lines[1]);
        expectSameOrbit(fromTle, json2satrec({ NORAD_CAT_ID: 99123, ...values } as never));
        expectSameOrbit(fromTle, json2satrec(JSON.parse(converted(lines.join('\n'), 'json'))[0]));
      }),
      { numRuns: 150 },
    );
  });
});
