/** Grouping CDMs by event, and ranking the events. */
import { describe, expect, test } from 'vitest';
import {
  EventAssessor,
  eventsCsv,
  eventsReportTask,
  eventsText,
  gatherTask,
  groupByEvent,
  historyCharts,
} from '../../server/src/api/events';
import { complete } from '../../server/src/values/task';
import { cdmText, type MadeUpCdm } from '../support/cdm-text';
import { converted, example, textSource } from '../support/check';
import { withValues } from '../support/physics';

/** Without a radius, nothing is computed, so a test of grouping is quick. */
const update = (day: number, more: Partial<MadeUpCdm> = {}) =>
  cdmText({
    id: `M${day}`,
    created: `2026-03-${day}T06:00:00`,
    tca: '2026-03-16T23:59:00',
    hidesRadius: true,
    ...more,
  });

const gathered = (texts: string[]) =>
  texts.map((text, at) => complete(gatherTask(textSource(text), `file${at}`)));
const groups = (texts) => groupByEvent(gathered(texts).flatMap(({ messages }) => messages));
const rows = (texts, radius = undefined) =>
  complete(new EventAssessor(radius).rank(groups(texts))).map(({ row }) => row);
const report = (texts, radius = undefined) => complete(eventsReportTask(gathered(texts), radius));
const ids = (texts) => groups(texts).map(({ messages }) => messages.map(({ messageId }) => messageId));
const stating = (probability, text) => withValues(text, { COLLISION_PROBABILITY: probability });
const against = (designator) =>
  ({
    objects: [
      ['90001', 'A', 'YES'],
      [designator, 'B', 'NO'],
    ],
  }) as Partial<MadeUpCdm>;

describe('one event', () => {
  test('has the same objects in either order, in any encoding and version, the oldest message first', () => {
    const texts = [
      update(15, { isSwapped: true, tca: '2026-076T00:01:30' }),
      converted(update(13), 'xml'),
      withValues(update(14), { CCSDS_CDM_VERS: '2.0', OBJECT_DESIGNATOR: '000090001' }),
    ];
    expect(ids(texts)).toEqual([['M13', 'M14', 'M15']]);
    expect(rows(texts)[0]).toMatchObject({
      objects: ['90517', '90001'],
      maneuverable: [false, true],
      messageCount: 3,
    });
  });

  test('is not the next pass, or that of other objects', () => {
    const texts = [update(13), update(14, { tca: '2026-03-17T00:47:00' }), update(15, against('90518'))];
    expect(ids(texts)).toEqual([['M13'], ['M14'], ['M15']]);
  });

  test('counts a message once, in whichever form it comes', () => {
    expect(ids([example('conjunction.cdm'), example('conjunction-2011-draft.cdm')])).toHaveLength(1);
    const copy = withValues(update(13), { CREATION_DATE: '2026-03-13T06:00:00.000000' });
    expect(ids([update(13), converted(copy, 'xml'), update(14, { id: 'M13' })])).toEqual([['M13', 'M13']]);
  });

  test('knows the line of each message in a file of several', () => {
    const [{ messages }] = report([update(13) + update(14)]).events;
    expect(messages.map(({ line }) => line)).toEqual([1, update(13).split('\n').length]);
  });
});

describe('the ranking', () => {
  test('goes by the newest message, and by the stated probability where there is no radius', () => {
    const found = rows([
      stating('1.0E-01', update(13)),
      stating('1.0E-06', update(14)),
      update(14, { ...against('2'), hidesRadius: false }),
      update(14, against('3')).replace(/^COLLISION_PROB.*\n/gm, ''),
    ]);
    expect(found.map(({ objects, risk }) => [objects[1], risk?.method])).toEqual([
      ['2', 'threeD'],
      ['90517', 'stated'],
      ['3', undefined],
    ]);
    expect(found[0].risk.probability / found[0].newest.probability.stated).toBeCloseTo(1, 2);
    expect(found[1].risk.probability).toBe(1e-6);
  });

  test('lists a message without states by what it states', () => {
    const short = update(13).replace(/^(?:[XYZ]|C[RTN]\w*_[RTN]|REF_FRAME|MANEUVERABLE).*\n/gm, '');
    expect(rows([stating('3.0E-04', short)])).toMatchObject([
      { missDistance: 204, risk: { probability: 3e-4, method: 'stated' }, maneuverable: [null, null] },
    ]);
  });

  test.for([
    ['1.0E-05', '1.0E-04', 'rising'],
    ['1.0E-04', '1.0E-05', 'falling'],
    ['1.0E-04', '1.5E-04', 'steady'],
    ['0', '1.0E-30', 'steady'],
  ])('from %s to %s is %s', ([from, to, trend]) => {
    expect(rows([stating(from, update(13)), stating(to, update(14))])[0].trend).toBe(trend);
  });

  test('takes its trend from the computed figures, and never from a change of method', () => {
    const [far, near] = [update(13, { miss: [80, 200] }), update(14)].map((text) => stating('1.0E-09', text));
    expect(rows([far, near], 15)[0].trend).toBe('rising');
    expect(rows([far, stating('1.0E-09', update(14, { hidesRadius: false }))])[0].trend).toBe('steady');
    expect(rows([near])[0].trend).toBeNull();
  });
});

test.for([
  ['cut off in the first object', update(14).slice(0, 900), 'no designator for Object2'],
  ['cut off in the last covariance', update(14).slice(0, -200), 'before the covariance of Object2'],
  ['without a time', withValues(update(14), { TCA: 'soon' }), 'TCA'],
  ['with a bad state', withValues(update(14), { X: 'NaN' }), 'state of Object1'],
  ['of no format', 'Dear colleague,', ''],
])('a file %s is named, and the others are done', ([, text, words]) => {
  const { events, skipped } = report([text, update(13), example('orbit.opm')]);
  expect(skipped).toEqual([{ path: 'file0', reason: expect.stringContaining(words) }]);
  expect(events.map(({ messages }) => messages.map(({ path }) => path))).toEqual([['file1']]);
});

test("a history is plotted against the days left, on the axes of the newest message's first object", () => {
  const texts = [update(14, { isSwapped: true }), update(15)].map((text) => stating('1.0E-04', text));
  const [probability, miss, sigmas] = historyCharts(report(texts).events[0].messages);
  expect(probability.traces).toMatchObject([{ name: 'Stated', values: [-4, -4], lines: [0, 1] }]);
  expect(miss.traces[0].times).toEqual([expect.closeTo(-2.7493, 4), expect.closeTo(-1.7493, 4)]);
  expect(miss.traces[0].values[0]).toBeCloseTo(Math.hypot(40, 200), 2);
  expect(10 ** sigmas.traces[0].values[0]).toBeCloseTo(Math.hypot(9, 24), 2);
  expect(sigmas.traces[1].values[0]).toBeCloseTo(sigmas.traces[1].values[1], 9);
});

test('a name stays text in a terminal and a spreadsheet', () => {
  const found = rows([withValues(update(13), { OBJECT_NAME: '=SUM(A1)\x1b[2J' })]);
  expect(eventsText(found)).toContain('=SUM(A1)\ufffd[2J 1 (90001)');
  expect(eventsCsv(found).split('\n')[1]).toMatch(/^90001,'=SUM/);
});

test("Space-Track's public form is listed by what it states, beside full messages", () => {
  const entry = (id, created, probability) => ({
    CDM_ID: id,
    CREATED: created,
    EMERGENCY_REPORTABLE: 'Y',
    TCA: '2026-03-16T23:59:01.000000',
    MIN_RNG: '310',
    PC: probability,
    SAT_1_ID: '90517',
    SAT_1_NAME: 'DEMO DEBRIS',
    SAT1_OBJECT_TYPE: 'DEBRIS',
    SAT1_RCS: 'SMALL',
    SAT_1_EXCL_VOL: '1.00',
    SAT_2_ID: '90001',
    SAT_2_NAME: 'DEMOSAT 1',
    SAT2_OBJECT_TYPE: 'PAYLOAD',
    SAT2_RCS: 'LARGE',
    SAT_2_EXCL_VOL: '5.00',
  });
  const download = JSON.stringify([
    entry('7', '2026-03-14 01:00:00.000000', '0.0001'),
    entry('8', '2026-03-15 01:00:00.000000', '0.0004'),
  ]);
  expect(ids([download, update(13)])).toEqual([['M13', '7', '8']]);
  expect(rows([download])).toMatchObject([
    { missDistance: 310, risk: { probability: 4e-4, method: 'stated' }, trend: 'rising' },
  ]);
});
