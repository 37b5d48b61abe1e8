/** The JSON tree and Space-Track's CDMs: damaged files, and what must hold of them. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { checkTask } from '../../server/src/api/check';
import { decode } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';
import { conversion, converted, example, sourceOf } from '../support/check';
import { parseKeepingDigits } from '../support/json-tree';
import { fullForm, SHORT_FORM, spaceTrackCsv } from '../support/space-track';
import { saxesRefusal } from '../support/values';
import { damaged, type Input } from './inputs';

const PIECES = [
  ...[
    '{',
    '}',
    '[',
    ']',
    '{}',
    '[]',
    ',',
    ':',
    '"',
    '\\',
    '\\n',
    '\\u0000',
    '\\ud800',
    'null',
    'true',
    '-0',
    '1e999',
  ],
  ...[
    'COMMENT',
    'value',
    'units',
    'draft',
    'ndm',
    'messages',
    'segment',
    'USER_DEFINED',
    '__proto__',
    'constructor',
  ],
  ...[
    'SAT1_X_UNIT',
    'SAT2_COMMENT',
    'SAT_1_ID',
    '"COMMENT": ["x"],\n',
    '"X": { "value": 1, "units": "m" },\n',
  ],
];

const checked = (bytes) => complete(checkTask(sourceOf(bytes)));
const errorsIn = (text) => checked(text).findings.filter(({ severity }) => severity === 'error');

function placesLieInside({ bytes }: Input) {
  const outcomes = ['kvn', 'xml', 'json', 'csv'].map((to, at) =>
    conversion(bytes, to, { force: (bytes.length + at) % 2 === 0 }),
  );
  for (const { refusal, text } of outcomes) assert(!refusal || (text === '' && refusal.reasons.length > 0));
  const notes = outcomes.flatMap(({ refusal, notices }) => refusal?.reasons ?? notices);
  for (const { start, end, message } of [...checked(bytes).findings, ...notes]) {
    assert(start >= 0 && start <= end && end <= bytes.length, `${message} has the range ${start} to ${end}`);
    assert.doesNotMatch(message, /\bundefined\b|\[object /);
  }
}

function resultPassesCheck({ bytes }: Input) {
  for (const to of ['xml', 'json']) {
    const { refusal, text } = conversion(bytes, to);
    if (refusal) continue;
    if (to === 'xml') assert.equal(saxesRefusal(text), undefined);
    assert.deepEqual(errorsIn(text), [], `The ${to} has errors`);
  }
}

function syntaxAgreesWithJsonParse({ bytes }: Input) {
  const { format, findings } = checked(bytes);
  const text = decode(bytes).replace(/^\ufeff/, '');
  if (format !== 'json' || !/^\s*\{\s*"\w{3}"\s*:\s*\{/.test(text) || /"MEAN_MOTION"/.test(text)) return;
  const isRefused = findings.some(({ message }) =>
    /^The JSON (?:must|breaks)|^A text in JSON|the limit\.$/.test(message),
  );
  if (isRefused) assert.throws(() => JSON.parse(text));
  else JSON.parse(text);
}

function leavesOf(value, key = ''): string[] {
  if (value === null || key === 'units') return [];
  if (typeof value !== 'object') return String(value).split(/\s+/).filter(Boolean);
  return Object.entries(value).flatMap(([inner, each]) => leavesOf(each, inner));
}

function nothingIsLostInSilence({ bytes }: Input) {
  const { refusal, notices, text } = conversion(bytes, 'json');
  if (refusal || notices.length > 0 || checked(bytes).format !== 'json' || text.startsWith('[')) return;
  const kept = new Set(leavesOf(parseKeepingDigits(text)));
  const lost = leavesOf(parseKeepingDigits(decode(bytes).replace(/^\ufeff/, ''))).filter(
    (each) => !kept.has(each),
  );
  assert.deepEqual(lost, []);
}

const ANY = {
  'checking and converting never throw, and every place lies inside the file': placesLieInside,
  'what is converted passes check': resultPassesCheck,
};

const filesOf = (texts: string[]) => damaged(fc.constantFrom(...texts.map((text) => ({ text }))), PIECES);

function trees() {
  const names = readdirSync('examples').filter(
    (name) => /\.\w\wm$/.test(name) && !/mistakes|omm$/.test(name),
  );
  const texts = [...names.sort().map(example), example('orbit.opm') + example('elements.omm')];
  return filesOf(texts.map((text) => converted(text, 'json')));
}

function spaceTrackFiles() {
  const lists = [[fullForm()], [SHORT_FORM, SHORT_FORM]];
  return filesOf(lists.flatMap((list) => [JSON.stringify(list, undefined, 1), spaceTrackCsv(list)]));
}

export const TREE_READERS = {
  'json-tree': {
    inputs: trees,
    properties: {
      ...ANY,
      'the verdict on the syntax is that of JSON.parse': syntaxAgreesWithJsonParse,
      'no value is lost in silence': nothingIsLostInSilence,
    },
  },
  'space-track': { inputs: spaceTrackFiles, properties: ANY },
};
