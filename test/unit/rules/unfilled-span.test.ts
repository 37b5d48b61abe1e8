import { describe, expect, test } from 'vitest';
import { converted, example, findings, ruleIds } from '../../support/check';
import { rulesUnder } from '../../support/configuration';
import { ephemeris, every, flight } from '../../support/ephemeris';
import { withValues } from '../../support/physics';

const [OEM, AEM, OCM, ACM, TDM, TRACSS] = [
  'ephemeris.oem',
  'attitude.aem',
  'comprehensive.ocm',
  'attitude.acm',
  'tracking.tdm',
  'tracss/burn.ocm',
].map(example);
const TEN_MINUTES = ephemeris(flight({ times: every(60, 11) }));
const NO_SPAN = OCM.replace(/^TIME_SPAN.*\n/m, '');

const said = (text, options = undefined) =>
  findings(text, options).map(({ rule, message }) => `${rule}: ${message.replace(/, which is \S+;.*/, '')}`);

describe.each([
  ['KVN', (text) => text],
  ['XML', (text) => converted(text, 'xml')],
])('in %s', (_, encoded) => {
  test.each([
    ['OEM', TEN_MINUTES, { STOP_TIME: '2026-03-15T12:00:00' }, 'end 23.83 h before STOP_TIME'],
    ['OEM', TEN_MINUTES, { STOP_TIME: '2026-03-14T12:13:00' }, 'end 3 min before STOP_TIME'],
    ['OEM', TEN_MINUTES, { START_TIME: '2026-03-14T11:00:00' }, 'start 60 min after START_TIME'],
    [
      'OEM',
      OEM,
      { 'USEABLE_STOP_TIME#2': '2026-03-14T13:00:00', 'STOP_TIME#2': '2026-03-14T13:10:00' },
      'end 12 min before USEABLE_STOP_TIME',
    ],
    ['AEM', AEM, { 'STOP_TIME#2': '2026-03-14T08:19:00' }, 'end 10 min before STOP_TIME'],
    ['AEM', AEM, { START_TIME: '2026-03-14T07:50:00' }, 'start 10 min after START_TIME'],
    ['OCM', NO_SPAN, { STOP_TIME: '2026-03-14T13:14:24' }, 'end 60 min before STOP_TIME'],
    ['OCM', NO_SPAN, { START_TIME: '2026-03-14T05:00:00' }, 'start 60 min after START_TIME'],
    ['ACM', ACM, { STOP_TIME: '1140.0' }, 'end 10 min before STOP_TIME'],
    ['ACM', ACM, { START_TIME: '-600.0' }, 'start 10 min after START_TIME'],
    ['TDM', TDM, { STOP_TIME: '2026-03-14T08:12:00' }, 'end 6 min before STOP_TIME'],
    ['TDM', TDM, { START_TIME: '2026-03-14T07:50:00' }, 'start 10 min after START_TIME'],
  ])('a span that the data of an %s do not fill is one finding (%#)', (_type, text, values, expected) => {
    expect(said(encoded(withValues(text, values)))).toEqual([`unfilled-span: The data ${expected}`]);
  });

  test.each([
    ['two steps', TEN_MINUTES, { START_TIME: '2026-03-14T11:58:00', STOP_TIME: '2026-03-14T12:12:00' }],
    ['a later covariance', OEM, { 'STOP_TIME#2': '2026-03-15T00:00:00', 'EPOCH#2': '2026-03-15T00:00:00' }],
    ['a later manoeuvre', ACM, { STOP_TIME: '4000.0', MAN_END_TIME: '4000.0' }],
    ['a booked pass', TDM, { START_TIME: '2026-03-14T07:58:00', STOP_TIME: '2026-03-14T08:08:00' }],
  ])('%s is allowed for', (_what, text, values) => {
    expect(said(encoded(withValues(text, values)))).toEqual([]);
  });
});

test('the finding stands on the record at the end that falls short', () => {
  const text = withValues(TEN_MINUTES, {
    START_TIME: '2026-03-14T11:00:00',
    STOP_TIME: '2026-03-14T13:00:00',
  });
  expect(findings(text).map(({ text }) => text.slice(11, 19))).toEqual(['12:00:00', '12:10:00']);
});

test('a last step that is cut to fit does not narrow the allowance', () => {
  const text = ephemeris(flight({ times: [0, 60, 120, 121] }));
  expect(said(withValues(text, { STOP_TIME: '2026-03-14T12:03:00' }))).toEqual([]);
});

test('a span or time that is wrong in itself has only its own finding', () => {
  expect(ruleIds(withValues(TEN_MINUTES, { START_TIME: '2026-03-15T12:00:00' }))).toEqual(['reversed-span']);
  expect(ruleIds(withValues(OEM, { USEABLE_STOP_TIME: '2026-03-15T12:00:00' }))).toEqual([
    'usable-outside-span',
  ]);
  expect(ruleIds(TEN_MINUTES.replace('\n2026-03-14T12:10', '\n2026-03-14T12:70'))).toEqual(['invalid-time']);
});

describe('a profile judges the records', () => {
  const under = (profile) => ({ rules: rulesUnder(profile) });

  test.each([
    ['OEM', TEN_MINUTES, 'STOP_TIME', 600],
    ['AEM', AEM, 'STOP_TIME#2', 540],
    ['TDM', TDM, 'STOP_TIME', 360],
  ])('spanSeconds does not trust the metadata of an %s', (_type, text, key, seconds) => {
    const claimsADay = withValues(text, { [key]: '2026-03-15T12:00:00' });
    expect(said(claimsADay, under({ spanSeconds: { min: 86400 } })).join('\n')).toContain(
      `requires the data to span at least 86400 s, not ${seconds} s.`,
    );
    expect(said(claimsADay, under({ spanSeconds: { max: seconds } })).join('\n')).not.toContain(
      'profile-span',
    );
  });

  test('tracss notices data that end early', () => {
    const text = withValues(TRACSS, { STOP_TIME: '2026-03-21T12:12:00' });
    expect(said(text, under('tracss'))).toEqual(['unfilled-span: The data end 7 d before STOP_TIME']);
  });

  test('tracss lets states lie beyond STOP_TIME, but not the usable span', () => {
    const stoppingAt = (time) =>
      said(withValues(TRACSS, { STOP_TIME: `2026-03-14T${time}` }), under('tracss'));
    expect(stoppingAt('12:07:00')).toEqual([]);
    expect(stoppingAt('12:06:30')).toEqual([
      expect.stringMatching(/^outside-message-span: USEABLE_STOP_TIME/),
    ]);
  });
});
