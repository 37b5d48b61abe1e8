import { describe, expect, test } from 'vitest';
import { completionTask } from '../../../server/src/features/completion';
import { complete } from '../../../server/src/values/task';
import { converted, example, ruleIds } from '../../support/check';
import { accept, labelsAt, mark, NOW, suggestionsAt } from '../../support/cursor';
import { inEncoding, opened, readsAfterEdit, tag } from '../../support/navigation';

const HEADER = 'CCSDS_OPM_VERS = 3.0\nCREATION_DATE = 2026-03-14T00:00:00\nORIGINATOR = ME\n';
const kvn = (name, instead, passage) => mark(example(name), passage, instead);
const xml = (name, instead, passage) => mark(inEncoding(name, 'xml'), passage, instead);
const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
const longTrajectory = (count) =>
  example('comprehensive.ocm').replace(
    'TRAJ_STOP',
    `${lines(count, (at) => `${500 + at}.0 7000.0 0.0 0.0 0.0 7.5 0.0`)}TRAJ_STOP`,
  );
const cursorLine = (marked) => /.*\$0.*/.exec(marked)[0].trim();

describe('keywords', () => {
  test('the mandatory one is first, then the optional, then blocks', () => {
    const suggestions = suggestionsAt(`${HEADER}$0`);
    expect(suggestions.map(({ label }) => label)).toEqual([
      'OBJECT_NAME',
      'MESSAGE_ID',
      'metadata block',
      'segment block',
      'COMMENT',
    ]);
    expect(suggestions[0]).toMatchObject({ isDue: true, detail: 'mandatory' });
    expect(suggestions[0].documentation).toContain('CCSDS 502.0-B-3, table 3-2');
  });

  test("they are those of the file's version", () => {
    expect(labelsAt(`${HEADER.replace('3.0', '2.0')}$0`)).not.toContain('MESSAGE_ID');
  });

  test.each([
    ['orbit.opm', /^Y .*/m, ['Y']],
    ['orbit.opm', /^TRUE_ANOMALY.*/m, ['TRUE_ANOMALY', 'MEAN_ANOMALY']],
    ['orbit.opm', /(?<=32.700000 +\[deg]\n)GM.*/, ['GM']],
    ['ephemeris.oem', /^META_STOP/m, ['META_STOP']],
    ['comprehensive.ocm', /^(?=\nPHYS_START)/m, ['TRAJ_START', 'trajectory block']],
  ])('in %s, at %s, only %j', (name, line, labels) => {
    expect(labelsAt(kvn(name, line, '$0'))).toEqual(labels);
  });

  test('a comment that opens the next block is not drawn into the one before', () => {
    expect(labelsAt(kvn('elements.omm', /^(?=\nCOMMENT The cat)/m, '$0'))).toContain('GM');
    expect(labelsAt(kvn('elements.omm', /^(?=EPHEMERIS_TYPE)/m, '$0\n'))).not.toContain('GM');
  });

  test('a matrix that is begun above another goes on row by row', () => {
    const begun = `COVARIANCE_START\nEPOCH = ${NOW}\n1.0\n$0\n`;
    expect(labelsAt(kvn('ephemeris.oem', 'COVARIANCE_START\n', begun))).toEqual(['row 2']);
  });

  test.each(['Z', 'Y', 'X'])('an APM 1.0 that lacks its %s_ANGLE is offered it in that place', (axis) => {
    const angles = ['Z', 'Y', 'X'].map((each) => (each === axis ? '$0' : `${each}_ANGLE = 1.0`));
    const head = 'CCSDS_APM_VERS = 1.0\nQC = 1.0\nEULER_ROT_SEQ = 321\n';
    expect(labelsAt(`${head}${angles.join('\n')}\nSPIN_FRAME_A = ICRF\n`)).toContain(`${axis}_ANGLE`);
  });

  test('an indexed keyword needs its participant', () => {
    const labels = labelsAt(kvn('tracking.tdm', 'DATA_STOP', '$0\nDATA_STOP'));
    expect(labels).toContain('RECEIVE_FREQ_2');
    expect(labels).not.toContain('RECEIVE_FREQ_3');
  });

  test('the glossary names user-defined keywords', () => {
    const glossary = { USER_DEFINED_BURN_ID: 'The number of the burn.' };
    const found = suggestionsAt(`${example('elements.omm')}$0`, { glossary });
    expect(found.map(({ label }) => label)).toEqual(['USER_DEFINED_BURN_ID', 'USER_DEFINED_']);
    expect(found[0].documentation).toContain('The number of the burn.');
  });

  test.each([
    [kvn('orbit.opm', /^Y .*/m, '$0'), 'Y', 'Y                  = $0 [km]'],
    [kvn('orbit.opm', /^Y_DOT/m, 'y_$0d'), 'Y_DOT', 'Y_DOT$0              = -5.937539279 [km/s]'],
    [`${HEADER}OBJ$0`, 'OBJECT_NAME', 'OBJECT_NAME = $0'],
    [`${HEADER}COMMENT é😀\nOBJ$0`.replaceAll('\n', '\r\n'), 'OBJECT_NAME', 'OBJECT_NAME = $0'],
    [kvn('tracking.tdm', /^TRANSMIT_DELAY_2.*/m, '$0'), 'TRANSMIT_DELAY_2', 'TRANSMIT_DELAY_2       = $0'],
    [xml('orbit.opm', /<Y .*/, '$0'), 'Y', '<Y units="km">$0</Y>'],
    [xml('orbit.opm', /<Y .*/, '<$0'), 'Y', '<Y units="km">$0</Y>'],
    [xml('orbit.opm', /<Y .*/, '<Y$0>'), 'Y', '<Y units="km">$0</Y>'],
    [xml('orbit.opm', /<Y .*/, '<Y>1</$0'), '</Y>', '<Y>1</Y>$0'],
    [xml('ephemeris.oem', /<Y>.*/, '$0'), 'Y', '<Y>$0</Y>'],
    [xml('tracking.tdm', /<RANGE>.*/, '$0'), 'MAG', '<MAG>$0</MAG>'],
  ])('keyword %# comes with all that goes around its value', (marked, label, line) => {
    expect(cursorLine(accept(marked, label))).toBe(line);
  });

  test("an element takes the file's prefix", () => {
    const marked = xml('orbit.opm', /<Y .*/, '$0').replace(/<(\/?)(?=\w)/g, '<$1ndm:');
    expect(cursorLine(accept(marked, 'Y'))).toBe('<ndm:Y units="km">$0</ndm:Y>');
  });
});

describe.each([
  ['kvn', kvn],
  ['xml', xml],
])('in %s', (encoding, place) => {
  test.each([
    ['orbit.opm', 'EME2000', '', ['EME2000', 'GCRF']],
    ['orbit.opm', 'EARTH', 'M', ['EARTH', 'MOON']],
    ['orbit.opm', 'UTC', '', ['UTC', 'TAI']],
    ['orbit.opm', '2026-03-14T09:30:00', '', [NOW]],
    ['tracking.tdm', 'SEQUENTIAL', '', ['SEQUENTIAL', 'SINGLE_DIFF']],
    ['hardware.nhm', 'THM.IRU1.TEMP.V2', 'ACS.', ['ACS.ACC1.', 'ACS.ANT1.']],
    ['comprehensive.ocm', /TIME_RELATIVE.*THR_ISP/, '', ['TIME_ABSOLUTE', 'TIME_RELATIVE']],
  ])('the values for %s at %s, after "%s", begin %j', (name, value, typed, first) => {
    expect(labelsAt(place(name, value, `${typed}$0`)).slice(0, first.length)).toEqual(first);
  });

  test.each([
    ['tracking.tdm', '1,2,1', '1,', ['2']],
    ['conjunction.cdm', 'OBJECT2', '', ['OBJECT2']],
    ['comprehensive.ocm', 'OD-073', '', ['OD-073']],
    ['attitude.acm', 'AD-0002', '', ['AD-0002']],
    ['comprehensive.ocm', '[km, km, km]', '', ['[km, km, km]']],
    ['comprehensive.ocm', '[s, kg, N, N, N, s]', '', ['[s, kg, N, N, N, s]']],
    ['orbit.opm', 'A Sun-synchronous', 'A ', []],
    ['orbit.opm', '-159.315800', '-159.', []],
  ])('the rest of %s decides at %s, after "%s": %j', (name, value, typed, labels) => {
    expect(labelsAt(place(name, value, `${typed}$0`))).toEqual(labels);
  });

  const encoded = (text) => (encoding === 'xml' ? converted(text, 'xml', { force: true }) : text);

  test('a basis is a solution of its own message, however many records lie between', () => {
    const [before, after] = ['OD-072', 'OD-074'].map((id) =>
      example('comprehensive.ocm').replaceAll('OD-073', id),
    );
    const text = encoded(before + longTrajectory(3000) + after);
    expect(labelsAt(mark(text, '$0', 'OD-073'))).toEqual(['OD-073']);
    expect(labelsAt(mark(text, 'OD$0', /OD-073.*/))).toEqual(['OD-073']);
  });

  test("a participant may be one of another segment's, however many records lie between", () => {
    const pass = `${lines(3000, (at) => `MAG = ${tag(30_000 + at)} 9.5`)}DATA_STOP`;
    const text = encoded(example('tracking.tdm').replace('DATA_STOP', pass));
    expect(labelsAt(mark(text, 'EX$0', /EXAMPLE-GS1(?![^]*EXAMPLE-GS1)/))).toEqual([
      'EXAMPLE-GS1',
      'EXAMPLESAT 1',
    ]);
  });

  test('a frame comes with its meaning, and replaces what is typed', () => {
    const frame = suggestionsAt(place('orbit.opm', 'EME2000', 'gc$0x')).find(({ label }) => label === 'GCRF');
    expect(frame.documentation).toMatch(/Inertial/);
    expect(frame.accept()).toBe(place('orbit.opm', 'EME2000', 'GCRF$0'));
  });

  test('the present is not passed off as a time in another system', () => {
    const marked = place('orbit.opm', '2026-03-14T12:00:00.000', '$0');
    expect(suggestionsAt(marked.replace('UTC', 'TAI'))[0].detail).toBe('now in UTC, not TAI');
    expect(labelsAt(marked.replace('UTC', 'MET'))).not.toContain(NOW);
  });

  test('a record is offered for each DEFINE', () => {
    const end = encoding === 'kvn' ? 'DATA_STOP' : '</data>';
    expect(labelsAt(place('hardware.nhm', end, `$0\n${end}`))).toEqual(
      example('hardware.nhm').match(/(?<=^DEFINE += ).*/gm),
    );
  });

  test('a data line has a stop for each column', () => {
    const end = encoding === 'kvn' ? 'MAN_STOP' : '</man>';
    const [line] = suggestionsAt(place('comprehensive.ocm', end, `$0\n${end}`));
    expect(line.snippet).toContain('${1:750.0} ${2:MAN_DURA} ${3:DELTA_MASS} ${4:THR_X}');
  });

  test('a block is clean as it comes', () => {
    const marked = place('orbit.opm', /<maneuver[^]*Parameters>|COMMENT Drag[^]*]/, '$0');
    const text = accept(marked, 'manoeuvre block').replace('$0', '');
    expect(text.match(/MAN_DV_3 /g)).toHaveLength(1);
    expect(ruleIds(text)).toEqual([]);
  });
});

test.each([
  [kvn('orbit.opm', '[km]', '$0'), '[km]'],
  [kvn('orbit.opm', '[km/s]', '[k$0]'), '[km/s]'],
  [xml('orbit.opm', 'units="km"', '$0'), 'units="km"'],
  [xml('orbit.opm', 'units="km/s"', 'units="$0"'), 'km/s'],
])('unit %#: the one that the keyword takes', (marked, unit) => {
  expect(labelsAt(marked)).toEqual([unit]);
  expect(ruleIds(accept(marked, unit).replace('$0', ''))).toEqual([]);
});

test('what is read to offer a basis does not grow with the file', () => {
  const [small, large] = [5000, 40_000].map((count) => {
    const { document, offset } = opened(longTrajectory(count), '$0OD-073');
    return readsAfterEdit(document, () => {
      const { suggestions } = complete(completionTask(document, offset, { now: new Date(0) }));
      expect(suggestions).toMatchObject([{ label: 'OD-073' }]);
    });
  });
  expect(large).toBeLessThanOrEqual(small + 2);
});

test('the versions of a type are offered, the newest first', () => {
  expect(labelsAt('CCSDS_OEM_VERS = $0')).toEqual(['3.0', '2.0', '1.0']);
  expect(labelsAt('<tdm id="CCSDS_TDM_VERS" version="$0"></tdm>')).toEqual(['2.0', '1.0']);
});

test.each([
  ['in XML that is not a message', '<project>\n<$0</project>', { isXmlFile: true }],
  ['in an empty XML file', '<$0', { isXmlFile: true }],
  ['in an XML comment', xml('orbit.opm', /<Y .*/, '<!-- <$0 -->'), {}],
  ['inside a data line', kvn('ephemeris.oem', '-415.602453', '$0'), {}],
  ['for a blank that indents', `${HEADER} $0`, { trigger: ' ' }],
  ['for the > of a wrapper', xml('orbit.opm', /<stateVector>\n.*/, '<stateVector>$0'), { trigger: '>' }],
])('nothing is offered %s', (_, marked, options) => expect(labelsAt(marked, options)).toEqual([]));
