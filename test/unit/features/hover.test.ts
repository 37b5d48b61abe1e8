import { describe, expect, test } from 'vitest';
import { hover } from '../../../server/src/features/hover';
import { example } from '../../support/check';
import { hoverAt, mark } from '../../support/cursor';
import { EXAMPLES, inEncoding, opened } from '../../support/navigation';

describe.each(['kvn', 'xml'])('in %s', (encoding) => {
  const textAt = (name, passage, edit = (text) => text, glossary = undefined) =>
    hoverAt(mark(edit(inEncoding(name, encoding)), passage), glossary)?.text;

  test('a keyword gives its unit, meaning, obligation and clause', () => {
    expect(hoverAt(mark(inEncoding('orbit.opm', encoding), 'Y_D$0OT'))).toMatchObject({
      on: 'Y_DOT',
      text: expect.stringMatching(
        /^Y_DOT \[km\/s] · state vector\n\nVelocity along the Y axis.*\n\n- Mandatory\n- A number\n\nOPM 3.0 · CCSDS 502.0-B-3, table 3-3$/,
      ),
    });
  });

  test.each([
    ['orbit.opm', 'TRUE_$0ANOMALY', 'Give either TRUE_ANOMALY or MEAN_ANOMALY'],
    ['orbit.opm', 'MAN_D$0V_1', 'Mandatory whenever the manoeuvre block is given'],
    ['orbit.opm', 'COM$0MENT', 'Free text'],
    ['orbit.opm', '-159$0.3', 'X [km] · state vector'],
    ['orbit.opm', 'EME$02000', 'mean equator and equinox'],
    ['orbit.opm', 'EAR$0TH', "The Earth's centre of mass"],
    ['orbit.opm', 'U$0TC', 'Coordinated Universal Time'],
    ['conjunction.cdm', 'EME$02000', 'mean equator and equinox'],
    ['attitude.aem', 'SC_$0BODY', 'SC_BODY_1 · REF_FRAME_B'],
    ['hardware.nhm', 'U$0TC', 'Coordinated Universal Time'],
    ['ephemeris.oem', '-5.35$06872474', 'Y_DOT [km/s] · column 6 of the ephemeris line'],
    ['ephemeris.oem', '1.29$02e-07', 'Row 4, column 2'],
    ['comprehensive.ocm', '-3.400$0e-05', 'covariance [3,2] [km**2]'],
    ['comprehensive.ocm', '-0.07$042', 'DELTA_MASS [kg] · column 3 of the manoeuvre line'],
    ['comprehensive.ocm', 'THR_$0X', '- THR_ISP [s] Specific impulse'],
    ['attitude.aem', '0.1663$05491', 'Q1 · column 2 of the attitude line'],
    ['attitude.acm', '0.0669$09218', 'Q1 · column 2 of the attitude line'],
    ['tracking.tdm', '1775$0.9', 'RANGE [km]'],
    ['tracking.tdm', '1,$02,1', 'EXAMPLE-GS1 → EXAMPLESAT 1 → EXAMPLE-GS1'],
    ['tracking.tdm', 'TRANSMIT_FR$0EQ_1', 'Participant 1 is EXAMPLE-GS1.'],
    ['tracking.tdm', 'RECEIVE_DE$0LAY_2', 'Participant 2 is EXAMPLESAT 1.'],
    ['hardware.nhm', 'ACS.IR$0U1', '- IRU1 hardware type: Inertial reference unit, number 1'],
    ['hardware.nhm', 'ACS.IR$0U1', '3 real numbers, then 1 flag'],
    ['hardware.nhm', '-0.06$007', 'MEASUREMENT_2 · ACS.IRU1.RATES.V4.F3B'],
  ])('%s at %s says %s', (name, passage, expected) => expect(textAt(name, passage)).toContain(expected));

  test("a range is in its segment's unit", () => {
    const inSeconds = (text) => text.replace(/(?<=RANGE_UNITS[ =>]+)km/, 's');
    expect(textAt('tracking.tdm', '1775$0.9', inSeconds)).toMatch(/^RANGE \[s]/);
  });

  // 14 March 2026 is day 31 + 28 + 14, and 1 January 2026 is MJD 61041.
  test.each([
    ['orbit.opm', 'T12:0$00', ['Day of year: 2026-073T12:00:00', 'MJD: 61113.5', 'Time system: UTC']],
    ['ephemeris.oem', 'T12:0$06', ['Day of year: 2026-073T12:06:00', 'MJD: 61113.50416667']],
    ['conjunction.cdm', 'T11:$042', ['Day of year: 2026-075T11:42:07.318', 'Time system: UTC']],
    ['tracking.tdm', 'T08:0$01', ['Day of year: 2026-073T08:01:00', 'MJD: 61113.33402778']],
    ['attitude.acm', '54$00.0', ['From EPOCH_TZERO: 2026-03-14T08:09:00']],
    ['comprehensive.ocm', '12$00.0', ['From EPOCH_TZERO: 2026-03-14T12:02:00']],
    ['comprehensive.ocm', '70$00.0', ['From EPOCH_TZERO: 2026-03-14T12:11:40']],
  ])('the time in %s at %s is %j', (name, passage, facts) => {
    for (const fact of facts) expect(textAt(name, passage)).toContain(fact);
  });

  test('a day of the year is shown as a date', () => {
    const edit = (text) => text.replace('2026-03-14T12', '2024-060T12');
    expect(textAt('orbit.opm', '2024-0$060', edit)).toContain('Calendar date: 2024-02-29T12:00:00');
  });

  test('the creation date is UTC in any message, and an elapsed time is no date', () => {
    const edit = (text) => text.replace('UTC', 'MET');
    expect(textAt('orbit.opm', 'T09:$030', edit)).toContain('Time system: UTC');
    expect(textAt('orbit.opm', 'T12:$000', edit)).toMatch(/An elapsed time, not a date\n- Time system: MET/);
  });

  test('a relative time counts a leap second in UTC alone', () => {
    const edit = (text) => text.replace('2026-03-14T12:00:00', '2016-12-31T23:59:00');
    const inTai = (text) => edit(text).replace('UTC', 'TAI');
    expect(textAt('comprehensive.ocm', '12$00.0', edit)).toContain('2017-01-01T00:00:59');
    expect(textAt('comprehensive.ocm', '12$00.0', inTai)).toContain('2017-01-01T00:01:00');
  });

  test('a keyword of another version says so', () => {
    const edit = (text) => text.replace(/(?<=VERS += |version=")3.0/, '2.0');
    expect(textAt('orbit.opm', 'MESSAGE$0_ID', edit)).toContain('Not in OPM 2.0.');
  });

  test.each([
    ['elements.omm', 'GRAV$0ITY', 'USER_DEFINED_GRAVITY'],
    ['hardware.nhm', 'ACS.IR$0U1', 'ACS.IRU1.RATES.V4.F3B'],
    ['hardware.nhm', '-0.06$007', 'ACS.IRU1.RATES.V4.F3B'],
  ])("a profile's glossary speaks in %s at %s", (name, passage, term) => {
    expect(textAt(name, passage, undefined, { [term]: 'As agreed.' })).toContain('Glossary: As agreed.');
  });

  test.each(EXAMPLES)('every keyword and number of %s has a hover that covers it', (name) => {
    const text = inEncoding(name, encoding);
    const { document } = opened(text);
    const plain = text.replace(/(?<=COMMENT[ >]).*|<\?.*|="[^"]*"/g, (part) => ' '.repeat(part.length));
    const words = [...plain.matchAll(/(?<=^|<)[A-Za-z]\w*|-?\d+\.\d+/gm)];
    const silent = words.filter(({ index }) => {
      const span = hover(document, index)?.span;
      return !span || span.start > index || span.end <= index;
    });
    expect(words.length).toBeGreaterThan(30);
    expect(silent.map(([word]) => word)).toEqual([]);
  });
});

test.each([
  ['kvn', '1.29$02e-07', 'covariance [4,2] [km**2/s] · CX_DOT_Y'],
  ['kvn', 'META_$0START', 'CENTER_NAME, REF_FRAME, TIME_SYSTEM, START_TIME and STOP_TIME'],
  ['kvn', 'CCSDS_$0OEM', 'Allowed: 1.0, 2.0, 3.0'],
  ['xml', '<o$0em', 'oem · Orbit Ephemeris Message'],
  ['xml', '<state$0Vector>', 'Columns: EPOCH, X [km], Y [km]'],
  ['xml', '</Y_$0DOT>', 'Y_DOT [km/s]'],
])('an OEM in %s, at %s, says %s', (encoding, passage, expected) => {
  expect(hoverAt(mark(inEncoding('ephemeris.oem', encoding), passage)).text).toContain(expected);
});

test('a line that lacks a value is not trusted', () => {
  const marked = mark(example('ephemeris.oem'), '-4638$0.092486', '-415.602453 -4638.092486');
  expect(hoverAt(marked).text).toContain('6 values instead of 7 or 10, so its columns may have shifted');
});

test("the file's text and the glossary's stay text", () => {
  const text = example('tracking.tdm').replace('EXAMPLE-GS1', '`[a](b)`');
  const { markdown } = hoverAt(mark(text, 'TRANSMIT_FR$0EQ_1'));
  expect(markdown).toContain('`` `[a](b)` ``');
  const glossary = { USER_DEFINED_GRAVITY: '[a](b) <i>' };
  expect(hoverAt(mark(example('elements.omm'), 'GRAV$0ITY'), glossary).markdown).toContain(
    '\\[a\\](b) \\<i\\>',
  );
});

test.each([
  mark(example('orbit.opm'), 'Sun-$0synchronous'),
  mark(example('orbit.opm'), 'COL$0OUR = red', /^MASS.*/m),
  '<project><EPO$0CH>1</EPOCH></project>',
  '$0',
])('place %# has no hover', (marked) => expect(hoverAt(marked)).toBeUndefined());
