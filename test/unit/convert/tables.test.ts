import { describe, expect, test } from 'vitest';
import { converted, example } from '../../support/check';
import { csvRecords, noticesOf, refusalOf } from '../../support/conversion';
import { asKvn, checked, circularState, NAMES, recordsOf, valuesOf } from '../../support/imported';

const SETTING = { REF_FRAME: 'EME2000', CENTER_NAME: 'EARTH', TIME_SYSTEM: 'UTC' };
const FRAMES = { REF_FRAME_A: 'EME2000', REF_FRAME_B: 'SC_BODY_1', TIME_SYSTEM: 'UTC' };
const STATION = { ORIGINATOR: 'CNES', PARTICIPANT_1: 'KIRUNA', TIME_SYSTEM: 'UTC' };

const NAMES_ROW = 'EPOCH,X [km],Y [km],Z [km],X_DOT [km/s],Y_DOT [km/s],Z_DOT [km/s]';
const CELLS = '7000.25,0.5,-1.75,0.125,6.0368,4.5276';
const STATE = ['2026-03-14T12:00:00.000', ...CELLS.split(',')];
const TABLE = `${NAMES_ROW}\n${STATE.join(',')}\n`;

const reasonsFor = (text, set = SETTING) => refusalOf(text, 'kvn', { set: { ...NAMES, ...set } }).reasons;
const observationsOf = (kvn) => kvn.match(/^\w+ *= \d{4}-\S+ \S+$/gm).map((line) => line.replace(/ +/, ' '));

describe('our own CSV', () => {
  test.each([
    ['ephemeris.oem', SETTING],
    ['attitude.aem', FRAMES],
  ])('of %s comes back with the same records', (name, set) => {
    const message = example(name);
    const back = asKvn(converted(message, 'csv'), set);
    expect(recordsOf(back)).toEqual(recordsOf(converted(message, 'kvn')));
    expect(valuesOf(back, 'ATTITUDE_TYPE')).toEqual(valuesOf(message, 'ATTITUDE_TYPE'));
  });

  test.each(['csv', 'wide-csv'])('of a TDM comes back from %s with its records and metadata', (to) => {
    const tdm = converted(example('tracking.tdm'), 'kvn');
    const back = converted(converted(tdm, to), 'kvn', { set: { ORIGINATOR: 'CNES' } });
    expect(observationsOf(back).sort()).toEqual(observationsOf(tdm).sort());
    for (const keyword of ['PARTICIPANT_1', 'PATH', 'TIME_SYSTEM', 'ANGLE_TYPE'])
      expect(valuesOf(back, keyword)).toEqual(valuesOf(tdm, keyword));
  });
});

describe('a table of states', () => {
  test.each([
    ['semicolons and decimal commas', TABLE.replaceAll(',', ';').replace(/(?<!:\d\d)\./g, ',')],
    ['quotes and CR LF', TABLE.replace(/[^,\n]+/g, '"$&"').replaceAll('\n', '\r\n')],
    ['tabs, with empty columns at both ends', TABLE.replaceAll(',', '\t').replace(/.+/g, '\t$&\t')],
    [
      'a title and a row of units',
      `Orbit of KITE\n\nTime,x,y,z,vx,vy,vz\n,km,km,km,km/s,km/s,km/s\n14 Mar 2026 12:00:00,${CELLS}\n,,,,,,\n`,
    ],
    [
      'metres in the names',
      'time,pos_x_m,pos_y_m,pos_z_m,vx_m_s,vy_mps,vz (m/s)\n2026-03-14 12:00:00,7000250,500,-1750,125,6036.8,4527.6\n',
    ],
    ['a date and a clock', `Date,Time${NAMES_ROW.slice(5)}\n2026-03-14,12:00:00,${CELLS}\n`],
    ['a Modified Julian Date', `MJD${NAMES_ROW.slice(5)}\n61113.5,${CELLS}\n`],
    ['a Julian Date', `JD${NAMES_ROW.slice(5)}\n2461114.0,${CELLS}\n`],
    ['seconds from a date', `t [s]${NAMES_ROW.slice(5)}\n3600,${CELLS}\n`],
  ])('is read with %s', (_, text) => {
    const [[time, ...numbers], ...more] = recordsOf(
      asKvn(text, { ...SETTING, TIME_ZERO: '2026-03-14T11:00:00' }),
    );
    expect([time, numbers.map(Number), more]).toEqual([STATE[0], STATE.slice(1).map(Number), []]);
  });

  test('takes its time system from the name of the column, and its frame from a column', () => {
    const oem = asKvn(`Time (UTCG),Frame${NAMES_ROW.slice(5)}\n${STATE[0]},GCRF,${CELLS}\n`, {
      CENTER_NAME: 'EARTH',
    });
    expect([valuesOf(oem, 'TIME_SYSTEM'), valuesOf(oem, 'REF_FRAME')]).toEqual([['UTC'], ['GCRF']]);
  });

  test('is asked for all that it does not say, at once', () => {
    const bare = TABLE.replace(/ \[.*?\]/g, '');
    const asked = refusalOf(bare, 'kvn').reasons.map((reason) => /--set (\w+)/.exec(reason)[1]);
    expect(asked.sort()).toEqual([
      'CENTER_NAME',
      'OBJECT_ID',
      'OBJECT_NAME',
      'ORIGINATOR',
      'POSITION_UNIT',
      'REF_FRAME',
      'TIME_SYSTEM',
      'VELOCITY_UNIT',
    ]);
    expect(
      recordsOf(asKvn(bare, { ...SETTING, POSITION_UNIT: 'km', VELOCITY_UNIT: 'm/s' }))[0].slice(3, 6),
    ).toEqual(['-1.75', '0.000125', '0.0060368']);
  });

  test('gets velocities if it has none, and a segment at a repeated time', () => {
    const rows = [0, 1, 2, 3, 4, 5, 5, 6, 7, 8, 9].map(
      (at) =>
        `2026-03-14T12:0${at}:00,${circularState(60 * at)
          .slice(0, 3)
          .map((each) => each.toFixed(9))}\n`,
    );
    const oem = asKvn(`EPOCH,X [km],Y [km],Z [km]\n${rows.join('')}`, SETTING);
    expect(Number(recordsOf(oem)[2][4])).toBeCloseTo(circularState(120)[3], 6);
    expect(valuesOf(oem, 'START_TIME')).toEqual(['2026-03-14T12:00:00.000', '2026-03-14T12:05:00.000']);
  });

  test('becomes another table without being asked for names', () => {
    expect(converted(TABLE.replaceAll(',', ';'), 'csv', { set: SETTING })).toBe(TABLE);
  });

  test('tells of the columns that it leaves out', () => {
    const text = `${NAMES_ROW},Remark\n${STATE},"a, b"\n`;
    expect(noticesOf(text, 'kvn', { set: { ...NAMES, ...SETTING } }).join()).toContain('left out: "Remark"');
    expect(checked(text, SETTING)).toEqual([]);
  });

  test.each([
    [TABLE.replace('2026-03-14T', '03/04/2026 '), /^Line 2: .*3 April 2026.*year first/],
    [TABLE.replace(STATE[0], '61113.5'), /^Line 2: "61113.5" is a number/],
    [TABLE.replace('0.5', 'n/a'), /^Line 2: "n\/a" is not a number/],
    [TABLE.replace('0.5', ''), /^Line 2: This cell must have a number/],
    [TABLE.replace('0.5', '"1,234"'), /^Line 2: "1,234" may be 1.234 or 1234/],
    [TABLE.replace(',4.5276', ''), /^Line 2: This row must have 7 cells/],
    [TABLE.replace('0.5', '"0.5'), /^Line 2: A cell that opens with a quote/],
    [TABLE.replace('Y [km]', 'Y [kg]'), /^Line 1: Y is in km, and "kg" cannot/],
    [TABLE.replace('Z_DOT', 'SPEED'), /^Line 1: The table has no column for Z_DOT/],
    [`${NAMES_ROW},rx [km]\n${STATE},1\n`, /^Line 1: "X \[km\]" and "rx \[km\]" both stand for X/],
    [`${TABLE}2026-03-14T11:00:00,${CELLS}\n`, /^Line 3: This time is earlier/],
  ])('is refused at the line of its fault: %#', (text, reason) => {
    expect(reasonsFor(text)).toEqual([expect.stringMatching(reason)]);
  });
});

describe('a table of attitudes', () => {
  test('puts the real part of a quaternion last', () => {
    const aem = asKvn('time,q0,q1,q2,q3\n2026-03-14T12:00:00,0.80,0.36,0.00,0.48\n', FRAMES);
    expect(recordsOf(aem)).toEqual([['2026-03-14T12:00:00', '0.36', '0.00', '0.48', '0.80']]);
  });

  test('says that Q4 is taken for the real part', () => {
    const text = 'time,q1,q2,q3,q4\n2026-03-14T12:00:00,0.80,0.36,0.00,0.48\n';
    expect(recordsOf(asKvn(text, FRAMES))[0].slice(1)).toEqual(['0.80', '0.36', '0.00', '0.48']);
    expect(noticesOf(text, 'kvn', { set: { ...NAMES, ...FRAMES } }).join()).toContain(
      'Q4 is read as the real part',
    );
  });

  test('needs the sequence of its Euler angles', () => {
    const text = 'time,angle_1_rad,angle_2_rad,angle_3_rad\n2026-03-14T12:00:00,0.5,0,0\n';
    expect(reasonsFor(text, FRAMES)).toEqual([expect.stringContaining('--set EULER_ROT_SEQ')]);
    expect(recordsOf(asKvn(text, { ...FRAMES, EULER_ROT_SEQ: 'ZYX' }))[0][1]).toBe('28.6479');
  });
});

describe('a wide table of observations', () => {
  const text =
    'Time,Az (deg),El (deg),Range (m)\n2026-03-14T12:00:00,10.5,20.5,1500250\n2026-03-14T12:00:10,11.5,,1400250\n';
  const tdm = converted(text, 'kvn', { set: STATION });

  test('gives a record for each filled cell', () => {
    expect(observationsOf(tdm)).toEqual([
      'ANGLE_1 = 2026-03-14T12:00:00 10.5',
      'ANGLE_2 = 2026-03-14T12:00:00 20.5',
      'RANGE = 2026-03-14T12:00:00 1500.250',
      'ANGLE_1 = 2026-03-14T12:00:10 11.5',
      'RANGE = 2026-03-14T12:00:10 1400.250',
    ]);
    expect([valuesOf(tdm, 'ANGLE_TYPE'), valuesOf(tdm, 'RANGE_UNITS')]).toEqual([['AZEL'], ['km']]);
  });

  test('is written with a row for each time, however the records are ordered', () => {
    const byKeyword = tdm.replace(/(?<=DATA_START\n)[^]*(?=DATA_STOP)/, (lines) =>
      lines.split(/^/m).sort().join(''),
    );
    const rows = csvRecords(converted(byKeyword, 'wide-csv'));
    expect(
      rows.map((row) => [
        row.EPOCH.slice(-2),
        row['ANGLE_1 [deg]'],
        row['ANGLE_2 [deg]'],
        row['RANGE [km]'],
        row.ANGLE_TYPE,
      ]),
    ).toEqual([
      ['00', '10.5', '20.5', '1500.250', 'AZEL'],
      ['10', '11.5', undefined, '1400.250', 'AZEL'],
    ]);
  });
});
