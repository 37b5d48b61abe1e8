import { describe, expect, test } from 'vitest';
import { RuleSet } from '../../../server/src/rules/rule-set';
import { converted, example } from '../../support/check';
import { noticesOf, withValues } from '../../support/conversion';

const CDM = example('conjunction.cdm');
const IN_METRES = CDM.replace(/^(X +=.*)\[km\]/m, '$1[m]');
const carried = (text, to, options) =>
  noticesOf(text, to, options).filter((each) => each.includes('converted all the same'));

describe('an error that reaches the result is told', () => {
  test.for([
    ['its rule is off', { rules: new RuleSet({ 'wrong-unit': 'off' }) }],
    ['its rule is only a warning', { rules: new RuleSet({ 'wrong-unit': 'warning' }) }],
    ['it is accepted', { rules: new RuleSet().accepting([{ rule: 'wrong-unit', reason: 'Agreed' }]) }],
    ['it is forced', { force: true }],
  ] as const)('when %s', ([, options]) => {
    expect(converted(IN_METRES, 'xml', options)).toContain('<X units="m">');
    const line = IN_METRES.split('\n').findIndex((each) => /^X +=/.test(each)) + 1;
    expect(carried(IN_METRES, 'xml', options)).toEqual([
      expect.stringMatching(`^Line ${line}: .*km.* so the schema or a receiver may refuse the result.$`),
    ]);
    expect(carried(CDM, 'xml', options)).toEqual([]);
  });

  test('in an OCM, and in the published format', () => {
    const oem = withValues(example('ephemeris.oem'), { CREATION_DATE: 'today' });
    for (const as of ['ocm', 'published'])
      expect(carried(oem, 'kvn', { as, force: true })).toEqual([expect.stringContaining('CREATION_DATE')]);
  });
});

test.for([
  [withValues(example('orbit.opm'), { CCSDS_OPM_VERS: '4.0' }), 'Line 1: No XML schema has OPM 4.0'],
  [
    withValues(example('orbit.opm'), { MAN_DURATION: '' }),
    'MAN_DURATION has no value, so the schema refuses',
  ],
])('a warning that the schema refuses is told: %#', ([kvn, notice]) => {
  expect(noticesOf(kvn, 'xml', { force: true })).toContainEqual(expect.stringContaining(notice));
});

describe('an empty unit is no unit', () => {
  const emptied = (xml: string, name: string, value: string) =>
    xml.replace(new RegExp(`<${name}\\b[^]*?</${name}>`), `<${name} units="">${value}</${name}>`);

  test.for([
    ['conjunction.cdm', 'COLLISION_PROBABILITY', '', /^COLLISION_PROBABILITY +=$/m],
    ['conjunction.cdm', 'COLLISION_PROBABILITY', '0.5', /^COLLISION_PROBABILITY += 0.5$/m],
    ['orbit.opm', 'MASS', '12.5', /^MASS += 12.5$/m],
    ['ephemeris.oem', 'X', '-159.3158', /\.000 -159.3158 -3959/],
  ] as const)('%s, %s', ([file, name, value, line]) => {
    const kvn = converted(emptied(converted(example(file), 'xml'), name, value), 'kvn', { force: true });
    expect(kvn).toMatch(line);
    expect(kvn).not.toContain('[]');
  });
});
