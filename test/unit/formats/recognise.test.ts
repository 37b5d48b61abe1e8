import { expect, test } from 'vitest';
import { isOtherFormat, mayBeOtherFormat } from '../../../client/src/recognise';
import { isMeantForMessage } from '../../../server/src/api/sources';
import { converted, example, sourceOf } from '../../support/check';
import { ELEMENTS, LINE_1, LINE_2, tableOf, TLE } from '../../support/element-sets';
import { SHORT_FORM } from '../../support/space-track';

test.for([
  ['a TLE', true, TLE],
  ['one without a name', true, `${LINE_1}\r\n${LINE_2}\r\n`],
  ['one below comments', true, `# From the station\n\n0 ${TLE}`],
  ['OMMs as JSON', true, JSON.stringify([ELEMENTS])],
  ['OMMs as CSV', true, tableOf([ELEMENTS])],
  ['a tree', true, converted(example('orbit.opm'), 'json')],
  ['public CDMs', true, JSON.stringify([SHORT_FORM])],
  ['a manual that quotes a TLE', false, `# Use\n\n\`\`\`\n${LINE_1}\n${LINE_2}\n\`\`\`\n`],
  ['a script that holds one', false, `TLE = """\n${LINE_1}\n${LINE_2}\n"""`],
  ['settings that name a keyword', false, '{ "columns": { "MEAN_MOTION": "n" } }'],
  ['another vocabulary', false, '{ "cdm": { "entity": "Customer" } }'],
  ['another table', false, 'name,price\nbolt,3\n'],
])('%s is ours unasked, in a folder and in the editor: %s', ([, isOurs, text]) => {
  expect([isMeantForMessage(sourceOf(text)), isOtherFormat(text)]).toEqual([isOurs, isOurs]);
});

test('the editor looks at data files, whatever language another extension gives them', () => {
  expect(mayBeOtherFormat('dynamic csv', '/a')).toBe(true);
  expect(mayBeOtherFormat('satellite', '/a.TLE')).toBe(true);
  expect(mayBeOtherFormat('python', '/a.py')).toBe(false);
});
