import { describe, expect, test } from 'vitest';
import { checkTask, loadTask } from '../../../server/src/api/check';
import { rootOf } from '../../../server/src/model/scoped-block';
import { RuleSet } from '../../../server/src/rules/rule-set';
import { complete } from '../../../server/src/values/task';
import { example, findings, sourceOf } from '../../support/check';
import { ELEMENTS, LINE_1, LINE_2, tableOf, TLE } from '../../support/element-sets';

const places = (text) => findings(text).map(({ rule, line, text }) => [rule, line, text]);
const json = (...sets) => JSON.stringify(sets, undefined, 1);

describe('checking any format', () => {
  test.each([
    ['tle', TLE],
    ['json', json(ELEMENTS)],
    ['csv', tableOf([ELEMENTS])],
    ['kvn', example('elements.omm')],
  ])('a good %s has no finding', (format, text) => {
    expect(complete(checkTask(sourceOf(text)))).toMatchObject({ format, messages: 1, findings: [] });
  });

  test('a wrong value is found at its place', () => {
    const wrong = { ...ELEMENTS, INCLINATION: '198.2' };
    expect(places(json(wrong))).toEqual([['out-of-range', 8, '198.2']]);
    expect(places(tableOf([ELEMENTS, wrong]))).toEqual([['out-of-range', 3, '198.2']]);
  });

  test('what cannot be read is told once, and the rest is checked', () => {
    const text = `${LINE_1}\n${LINE_1}\n${LINE_2.slice(0, -1)}0\n`;
    expect(findings(text).map(({ rule, line, message }) => [rule, line, message])).toEqual([
      ['unreadable-entry', 1, 'Line 2 of this element set is missing.'],
      ['unreadable-entry', 3, "The checksum is 0, but the line's digits give 9."],
    ]);
    expect(places(`${LINE_1}\n`)).toEqual([['unreadable-entry', 1, LINE_1]]);
  });

  test('a key without a name is a fault of its entry', () => {
    expect(findings(json({ ...ELEMENTS, '-': '1' }))).toMatchObject([
      { rule: 'unreadable-entry', text: '-', message: expect.stringContaining('A key must have a name') },
    ]);
  });

  test('the rule can be given another severity', () => {
    const rules = new RuleSet({ 'unreadable-entry': 'warning' });
    expect(findings(`${LINE_1}\n`, { rules })).toMatchObject([{ severity: 'warning' }]);
  });
});

describe('loading any format', () => {
  test('gives the messages, and what the reader supplied', () => {
    const { file, notes } = complete(loadTask(sourceOf(TLE + TLE)));
    const names = [...file.messages].map((each) => rootOf(each).find('OBJECT_NAME').text);
    expect(names).toEqual(['EXAMPLESAT 1', 'EXAMPLESAT 1']);
    expect(notes.notices.map(({ message }) => message).join()).toContain('REF_FRAME = TEME');
  });

  test('gives no message and one finding for anything else', () => {
    const { file, format, findings } = complete(loadTask(sourceOf('{"name": "x"}')));
    expect([[...file.messages], format, findings.map(({ rule }) => rule)]).toEqual([
      [],
      undefined,
      ['not-a-message'],
    ]);
  });
});
