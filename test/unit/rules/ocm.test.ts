import { describe, expect, it } from 'vitest';
import { converted, example, findings, fixed, ruleIds } from '../../support/check';
import { changed, flagged } from './changes';

const good = example('comprehensive.ocm').replace(/ +/g, ' ');
const change = (from, to, text = good) => changed(text, from, to);

const block = (name, ...lines) => [`${name}_START`, ...lines, `${name}_STOP`, ''].join('\n');
const header = 'CCSDS_OCM_VERS = 3.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = TEST\n';
const EPOCH = 'EPOCH_TZERO = 2026-03-14T12:00:00';
const ocm = (...blocks) => header + block('META', EPOCH) + blocks.join('');
const withMetadata = (lines, ...blocks) => header + block('META', ...lines) + blocks.join('');
const STATE = '-4560.4227 4132.1479 3488.2558 3.537464 -1.546035 6.440337';
const NEXT_STATE = '-4339.0772 4031.0753 3867.3465 3.838236 -1.821924 6.191743';
const traj = (...keywords) => block('TRAJ', ...keywords, `0.0 ${STATE}`);
const man = (composition, ...lines) =>
  block('MAN', 'MAN_ID = M', 'MAN_DEVICE_ID = ALL', `MAN_COMPOSITION = ${composition}`, ...lines);
const od = (...lines) => block('OD', 'OD_ID = 1', 'OD_METHOD = BWLS', 'OD_EPOCH = 0.0', ...lines);

describe('a good OCM', () => {
  it('is clean in both encodings', () => {
    expect(flagged(good)).toEqual([]);
    expect(flagged(converted(good, 'xml'))).toEqual([]);
  });

  it('needs no data blocks', () => expect(flagged(ocm())).toEqual([]));

  it('may have several blocks of records, and manoeuvres that share an id', () => {
    const burn = man('TIME_RELATIVE, DV_X', '0.0 0.001');
    expect(flagged(ocm(traj(), traj('TRAJ_REF_FRAME = EME2000'), burn, burn))).toEqual([]);
  });

  it('may say UNKNOWN for a mandatory name', () => {
    expect(flagged(ocm(traj('TRAJ_REF_FRAME = UNKNOWN')))).toEqual([]);
  });
});

describe('defaults', () => {
  it('decide the columns in KVN', () => {
    expect(ruleIds(ocm(block('TRAJ', '0.0 -4560.4 4132.1 3488.3')))).toEqual(['column-count']);
    expect(ruleIds(ocm(block('COV', '0.0 1.0 0.0 1.0 0.0 0.0 1.0')))).toEqual(['column-count']);
  });

  it('are not taken from an earlier block', () => {
    expect(flagged(ocm(block('TRAJ', 'TRAJ_TYPE = CARTP', '0.0 -4560.4 4132.1 3488.3'), traj()))).toEqual([]);
  });

  describe('in XML', () => {
    const whole = converted(ocm(traj()), 'xml');
    const bare = whole.replace(/ *<(CENTER_NAME|TRAJ_REF_FRAME)>.*\n/g, '');
    const without = (name) => whole.replace(new RegExp(` *<${name}>.*\n`), '');

    it('must be written out', () => {
      expect(findings(without('TRAJ_TYPE'))).toMatchObject([
        { rule: 'missing-keyword', message: expect.stringMatching(/^TRAJ_TYPE .* no default stand in\.$/) },
      ]);
    });

    it('are written out by the safe fixes', () => {
      expect(ruleIds(bare)).toEqual(['missing-keyword']);
      expect(fixed(bare)).toBe(whole);
    });

    it('are not written out beside a keyword that may be meant for them', () => {
      const text = change('<CENTER_NAME>EARTH</CENTER_NAME>', '<BODY>MOON</BODY>', whole);
      expect(ruleIds(text)).toContain('missing-keyword');
      expect(fixed(text)).toBe(text);
    });

    it('do not make it safe to insert a neighbour that has none', () => {
      const text = without('TIME_SYSTEM').replace(/ *<EPOCH_TZERO>.*\n/, '<OBJECT_NAME>A</OBJECT_NAME>\n');
      expect(fixed(text)).toContain('<TIME_SYSTEM>UTC<');
      expect(fixed(text)).not.toContain('EPOCH_TZERO');
    });
  });
});

describe('data lines', () => {
  it('are not counted for a type that is not known', () => {
    const text = ocm(block('TRAJ', 'TRAJ_TYPE = OUR_OWN', 'TRAJ_UNITS = [km]', '0.0 1.0 2.0'));
    expect(flagged(text)).toEqual(['unregistered-value: OUR_OWN']);
  });

  it('hold switches, correlations and deployed masses to their values', () => {
    expect(flagged(ocm(man('TIME_RELATIVE, THR_INTERP', '0.0 YES')))).toEqual(['invalid-value: YES']);
    expect(flagged(ocm(man('TIME_RELATIVE, DEPLOY_ID, DEPLOY_MASS', '0.0 Cube_1 1.5')))).toEqual([
      'out-of-range: 1.5',
    ]);
    const line = '0.0 1.0 1.7 0.0 0.5 1.0 0.0 0.0 0.0 1.0';
    expect(flagged(ocm(block('COV', 'COV_TYPE = CARTP', 'COV_ORDERING = LTMWCC', line)))).toEqual([
      'impossible-covariance: 1.7',
    ]);
  });

  it('of a trajectory must advance in time', () => {
    expect(ruleIds(ocm(block('TRAJ', `60.0 ${NEXT_STATE}`, `0.0 ${STATE}`)))).toEqual(['record-order']);
  });

  it('of a manoeuvre may be in any order, but not at one time', () => {
    expect(ruleIds(ocm(man('TIME_RELATIVE, DV_X', '60.0 0.001', '0.0 0.002')))).toEqual([]);
    expect(ruleIds(ocm(man('TIME_RELATIVE, DV_X', '60.0 0.001', '6.0e1 0.002')))).toEqual([
      'duplicate-maneuver-time',
    ]);
  });
});

describe('mixed-time-tags', () => {
  it('flags the first line of the other form', () => {
    const text = ocm(block('TRAJ', `0.0 ${STATE}`, `2026-03-14T12:01:00 ${NEXT_STATE}`));
    expect(flagged(text)).toEqual(['mixed-time-tags: 2026-03-14T12:01:00']);
  });

  it('lets each block choose', () => {
    expect(flagged(ocm(traj(), block('TRAJ', `2026-03-14T12:01:00 ${NEXT_STATE}`)))).toEqual([]);
  });

  it('holds a manoeuvre to its composition', () => {
    expect(ruleIds(ocm(man('TIME_RELATIVE, DV_X', '2026-03-14T12:01:00 0.001')))).toEqual([
      'mixed-time-tags',
    ]);
    expect(ruleIds(ocm(man('TIME_ABSOLUTE, DV_X', '60.0 0.001')))).toEqual(['invalid-time']);
  });
});

describe('outside-message-span', () => {
  const within = (start, stop) =>
    withMetadata(
      [EPOCH, `START_TIME = ${start}`, `STOP_TIME = ${stop}`],
      block('TRAJ', `0.0 ${STATE}`, `60.0 ${NEXT_STATE}`),
    );

  it.each([
    ['0.0', '60.0', []],
    ['2026-03-14T12:00:00', '2026-03-14T12:00:59.5', []],
    ['0.0', '59.5', ['outside-message-span: 60.0']],
    ['2026-03-14T12:05:00', '2026-03-14T12:06:00', ['outside-message-span: 0.0']],
  ])('from %s to %s', (start, stop, expected) => expect(flagged(within(start, stop))).toEqual(expected));

  it('leaves a reversed span to its own rule', () => {
    expect(ruleIds(within('60.0', '0.0'))).toEqual(['reversed-span']);
  });
});

describe('MAN_COMPOSITION', () => {
  it.each([
    ['DV_X, DV_Y', '0.1 0.2', 'maneuver-composition: DV_X'],
    ['TIME_RELATIVE, TIME_ABSOLUTE', '0.0 2026-03-14T12:00:00', 'maneuver-composition: TIME_ABSOLUTE'],
    ['TIME_RELATIVE, DV_X, DV_X', '0.0 0.1 0.2', 'maneuver-composition: DV_X'],
    ['TIME_RELATIVE, DV_X, DEPLOY_ID', '0.0 0.1 CUBE', 'maneuver-composition: DEPLOY_ID'],
    ['TIME_RELATIVE, DV_X, MAN_DURA', '0.0 0.1 5.0', 'composition-order: MAN_DURA'],
    ['TIME_RELATIVE, DV_W, MAN_DURA', '0.0 0.1 5.0', 'invalid-value: DV_W'],
  ])('%s has one finding', (composition, line, expected) => {
    expect(flagged(ocm(man(composition, line)))).toEqual([expected]);
  });
});

describe('units-list', () => {
  it.each([
    ['[km, km, km, km/s, km/s, km/s]', '[km, km, km, m/s, m/s, m/s]', 'units-list: m/s'],
    ['[km, km, km]', '[km**2, km**2, km**2]', 'units-list: km**2'],
    ['[s, kg, N, N, N, s]', '[s, s, kg, N, N, N, s]', 'units-list: [s, s, kg, N, N, N, s]'],
    ['[km, km, km]', 'km, km, km', 'value-format: km, km, km'],
  ])('flags %s written as %s', (from, to, expected) => {
    expect(flagged(change(from, to))).toEqual([expected]);
    expect(flagged(change(from, to, converted(good, 'xml')))).toEqual([expected]);
  });

  it('accepts other spacing and spelling', () => {
    expect(flagged(change('[km, km, km, km/s, km/s, km/s]', '[ km,km,KM,km/s,km*s**-1,km/s ]'))).toEqual([]);
  });

  it('never relabels by itself', () => {
    const text = change('[km, km, km]', '[m, m, m]');
    expect(findings(text)[0].fixes).toEqual([{ title: 'Change to [km, km, km]', safe: false }]);
    expect(fixed(text)).toBe(text);
  });
});

describe('duty cycles', () => {
  it('need the keywords of their type', () => {
    expect(ruleIds(change('DC_REF_TIME = 750.0\n', ''))).toEqual(['missing-keyword']);
    const messages = findings(change('DC_TYPE = TIME', 'DC_TYPE = TIME_AND_ANGLE')).map(
      ({ message }) => message,
    );
    for (const name of [
      'DC_REF_DIR',
      'DC_BODY_FRAME',
      'DC_BODY_TRIGGER',
      'DC_PA_START_ANGLE',
      'DC_PA_STOP_ANGLE',
    ]) {
      expect(messages.join()).toContain(name);
    }
  });

  it.each([
    ['DC_EXEC_START = 750.0', 'DC_EXEC_START = 700.0', []],
    ['DC_EXEC_START = 750.0', 'DC_EXEC_START = 699.9', ['duty-cycle: 699.9']],
    ['DC_EXEC_STOP = 850.0', 'DC_EXEC_STOP = 2026-03-14T12:20:00', ['duty-cycle: 2026-03-14T12:20:00']],
    ['DC_WIN_CLOSE = 864.0', 'DC_WIN_CLOSE = 600.0', ['reversed-span: 600.0']],
    ['PERIOD = 10.0', 'PERIOD = 4.0', []],
    ['PERIOD = 10.0', 'PERIOD = 3.9', ['duty-cycle: 3.9']],
  ])('%s changed to %s', (from, to, expected) => expect(flagged(change(from, to))).toEqual(expected));
});

describe('od-without-perturbations', () => {
  it('flags the block in both encodings', () => {
    expect(flagged(ocm(od()))).toEqual(['od-without-perturbations: OD_START']);
    const xml = converted(ocm(block('PERT', 'GM = 398600.4'), od()), 'xml');
    expect(ruleIds(xml.replace(/<pert>.*<\/pert>/s, ''))).toEqual(['od-without-perturbations']);
  });

  it('does not call a misplaced block missing', () => {
    expect(ruleIds(ocm(od(), block('PERT', 'GM = 398600.4')))).toEqual(['keyword-order']);
  });
});

describe('data-elements', () => {
  const listing = (list, ...blocks) => withMetadata([EPOCH, `OCM_DATA_ELEMENTS = ${list}`], ...blocks);

  it('wants an entry for each block', () => {
    expect(ruleIds(listing('ORB, ORB', traj(), traj()))).toEqual([]);
    expect(findings(listing('ORB', traj(), traj()))).toMatchObject([
      { rule: 'data-elements', text: 'ORB', message: expect.stringContaining('ORB, ORB') },
    ]);
    expect(ruleIds(listing('ORB'))).toEqual(['data-elements']);
    expect(ruleIds(change('ORB, PHYS', 'PHYS, ORB'))).toEqual(['data-elements']);
  });

  it('leaves an unknown entry to the value rule', () => {
    expect(flagged(listing('TRAJ', traj()))).toEqual(['invalid-value: TRAJ']);
  });
});

describe('duplicate-id', () => {
  it('flags the later block', () => {
    const text = ocm(traj('TRAJ_ID = A'), traj('TRAJ_ID = B'), traj('TRAJ_ID = A'));
    expect(findings(text)).toMatchObject([{ rule: 'duplicate-id', text: 'A', line: 16 }]);
  });
});

describe('expected-keyword', () => {
  it('names the default that takes its place', () => {
    expect(findings(ocm(traj('ORB_REVNUM = 12')))).toMatchObject([
      { rule: 'expected-keyword', severity: 'info', message: expect.stringContaining('0 is assumed') },
    ]);
    expect(ruleIds(withMetadata(['TIME_SYSTEM = SCLK', EPOCH, 'SCLK_SEC_PER_SI_SEC = 1.0']))).toEqual([
      'expected-keyword',
    ]);
  });

  it('wants no degree for PROPAGATE', () =>
    expect(flagged(ocm(traj('INTERPOLATION = PROPAGATE')))).toEqual([]));
});

describe('negative-scalar-part', () => {
  it('offers to negate the quaternion, but not by itself', () => {
    const text = change('OEB_QC = 0.9', 'OEB_QC = -0.9');
    expect(flagged(text)).toEqual(['negative-scalar-part: -0.9']);
    expect(fixed(text)).toBe(text);
    expect(findings(text)[0].fixes[0].apply()).toContain(
      'OEB_Q1 = -0.1\nOEB_Q2 = -0.3\nOEB_Q3 = 0.3\nOEB_QC = 0.9\n',
    );
  });

  it('knows a tumbling object', () => {
    expect(flagged(ocm(block('PHYS', ...['1', '2', '3', 'C'].map((part) => `OEB_Q${part} = -999`))))).toEqual(
      [],
    );
  });
});

describe('unsuitable-elements', () => {
  const elements = (keyword, type) =>
    ocm(block('TRAJ', keyword, `TRAJ_TYPE = ${type}`, '0.0 7078.1 0.001 8.0 14.0 90.0 7.5'));

  it.each([
    ['TRAJ_REF_FRAME = TOD EARTH', 'KEPLERIAN', []],
    ['TRAJ_REF_FRAME = ITRF2020', 'KEPLERIAN', ['unsuitable-elements']],
    ['TRAJ_REF_FRAME = ITRF2020', 'GEODETIC', []],
    ['CENTER_NAME = EARTH', 'GEODETIC', ['unsuitable-elements']],
    ['CENTER_NAME = SUN-EARTH L2', 'KEPLERIAN', ['unsuitable-elements']],
    ['CENTER_NAME = SUN-EARTH L2', 'ADBARV', []],
  ])('%s with %s', (keyword, type, expected) => expect(ruleIds(elements(keyword, type))).toEqual(expected));
});

describe('a covariance with both triangles', () => {
  const full = (upper, lower, ordering = 'FULL') =>
    ocm(
      block(
        'COV',
        'COV_TYPE = CARTP',
        `COV_ORDERING = ${ordering}`,
        `0.0 4.0 0.0 ${upper} 0.0 9.0 0.0 ${lower} 0.0 1.0`,
      ),
    );

  it('must be symmetric, but for the last digit', () => {
    expect(flagged(full('0.501', '0.502'))).toEqual([]);
    expect(flagged(full('0.501', '0.510'))).toEqual(['impossible-covariance: 0.501']);
  });

  it('does not compare correlations with covariances', () => {
    expect(flagged(full('0.250', '0.500', 'LTMWCC'))).toEqual([]);
  });
});

describe('contradicting-values', () => {
  it.each([
    ['DRY_MASS = 440.0', 'DRY_MASS = 481.0', ['contradicting-values: 481.0']],
    ['DRY_MASS = 440.0', 'DRY_MASS = 480.0', []],
    ['WET_MASS = 480.0', 'WET_MASS = -480.0', ['out-of-range: -480.0']],
    ['OEB_INT = 1.5', 'OEB_INT = 3.5', ['contradicting-values: 3.5']],
    ['TIME_SPAN = 0.01', 'TIME_SPAN = 864.0', ['contradicting-values: 864.0']],
  ])('%s changed to %s', (from, to, expected) => expect(flagged(change(from, to))).toEqual(expected));

  it('compares the fitted arc with its ends', () => {
    const arc = (span) =>
      ocm(
        block('PERT', 'GM = 398600.4'),
        od('DAYS_SINCE_FIRST_OBS = 3.1', 'DAYS_SINCE_LAST_OBS = -0.2', `ACTUAL_OD_SPAN = ${span}`),
      );
    expect(flagged(arc('3.34'))).toEqual([]);
    expect(flagged(arc('2.9'))).toEqual(['contradicting-values: 2.9']);
  });
});

describe('the 2021 draft', () => {
  const xml = () =>
    converted(good, 'xml')
      .replace(/(<\/?)cov>/g, '$1covar>')
      .replace(/(<\/?)user>/g, '$1userDef>')
      .replaceAll('OD_EPOCH_EIGINT', 'OD_EPOCH_EIGMED');

  it('gets one notice in XML', () => expect(ruleIds(xml())).toEqual(['draft-format']));

  it('gets one notice in KVN', () => {
    const classified = change('META_START\n', 'META_START\nCLASSIFICATION = Public\n');
    expect(ruleIds(change('OD_EPOCH_EIGINT', 'OD_EPOCH_EIGMED', classified))).toEqual(['draft-format']);
  });

  it('is not inferred from one old keyword', () => {
    expect(ruleIds(change('OD_EPOCH_EIGINT', 'OD_EPOCH_EIGMED'))).toEqual(['other-version-keyword']);
  });

  it("may give the time's unit in MAN_UNITS", () => {
    expect(ruleIds(change('[s, kg,', '[s, s, kg,', xml()))).toEqual(['draft-format']);
  });
});
