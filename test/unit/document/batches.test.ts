import { expect, test } from 'vitest';
import { OpenDocument } from '../../../server/src/document/open-document';
import { readSource } from '../../../server/src/formats/encodings/read';
import { rules, sourceOf } from '../../support/check';
import { joined, oemKvn, tdmKvn } from '../../support/generated';
import { seeded } from '../../support/mutations';

const STATES = 2400;
const lines = joined(oemKvn(STATES)).split('\n');
const FIRST = lines.findIndex((line) => /^\d/.test(line));
const caps = { error: Infinity, warning: Infinity, info: Infinity, onRecords: Infinity };

const inBatches = (text) => readSource(sourceOf(text), { rules, caps }).findings;
/** A batch ends where its slice does. */
const oneByOne = (text) => readSource(sourceOf(text), { rules, caps, slice: 1 }).findings;

function changed(line, columns, change) {
  return line
    .split(' ')
    .map((text, column) => (columns.includes(column) ? change(Number(text)).toFixed(6) : text))
    .join(' ');
}

/** Each takes the lines, a place among them, and a number from 0 to 1. */
const FAULTS = {
  'a wrong position': (all, at, size) => (all[at] = changed(all[at], [1], (x) => x + 10 ** (5 * size - 3))),
  'a wrong velocity': (all, at, size) => (all[at] = changed(all[at], [5], (v) => v + 10 ** (4 * size - 4))),
  'a jump': (all, at, size) => {
    for (; at < FIRST + STATES; at++) all[at] = changed(all[at], [2], (y) => y + 10 ** (4 * size - 3));
  },
  'metres from there on': (all, at) => {
    for (; at < FIRST + STATES; at++) all[at] = changed(all[at], [1, 2, 3, 4, 5, 6], (value) => value * 1000);
  },
  'a state underground': (all, at) => (all[at] = changed(all[at], [1, 2, 3], (value) => value / 2)),
  'a repeated line': (all, at) => all.splice(at, 0, all[at]),
  'a swap': (all, at) => all.splice(at, 2, all[at + 1], all[at]),
  'a short line': (all, at) => (all[at] = all[at].replace(/ \S+$/, '')),
  'a long number': (all, at) => (all[at] += '1234567891'),
  'an early stop': (all, at) => {
    all[all.findIndex((line) => line.startsWith('STOP_TIME'))] = `STOP_TIME = ${all[at].split(' ')[0]}`;
  },
};

function batchSizes(slice?: number) {
  const sizes = [];
  const listener = { batch: ({ count }) => void sizes.push(count) };
  expect(readSource(sourceOf(lines.join('\n')), { rules, listener, slice }).findings).toEqual([]);
  return sizes;
}

test('the records of a long ephemeris come in batches, unless the slices are shorter', () => {
  expect(batchSizes().reduce((sum, size) => sum + size)).toBe(STATES);
  expect(batchSizes().length).toBeLessThan(STATES / 10);
  expect(batchSizes(1)).toEqual(Array(STATES).fill(1));
});

test.each(Object.entries(FAULTS))('%s is found as it is record by record', (name, inject) => {
  const { below } = seeded(name.length);
  let found = 0;
  for (let round = 0; round < 20; round++) {
    const all = [...lines];
    inject(all, FIRST + 1000 + below(STATES - 1010), below(1000) / 1000);
    const text = all.join('\n');
    expect(inBatches(text)).toEqual(oneByOne(text));
    found += inBatches(text).length;
  }
  expect(found).toBeGreaterThan(10);
});

test('edits among batches give the findings of a fresh read', () => {
  const { below } = seeded(1);
  const all = [...lines];
  const document = new OpenDocument(all.join('\n'), rules);
  for (let round = 0; round < 8; round++) {
    const line = FIRST + 1000 + below(STATES - 1010);
    FAULTS['a wrong position'](all, line, below(1000) / 1000);
    document.edit(`${all[line]}\n`, { start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
    expect(document.findings()).toEqual(oneByOne(all.join('\n')));
  }
  expect(document.findings()).not.toEqual([]);
});

const observations = joined(tdmKvn(STATES)).split('\n');

test.each([
  ['an elevation beyond the pole', (line) => line.replace(/^(ANGLE_2.* )\S+$/, '$195.0')],
  ['an angle out of range', (line) => line.replace(/^(ANGLE_1.* )\S+$/, '$1400.0')],
  ['a repeated observation', (line) => `${line}\n${line}`],
  ['an earlier time', (line) => line.replace(/T\d\d:\d\d/, 'T00:00')],
  [
    'a rare key given twice',
    (line) => `${line}\n${`${line.replace(/\w+(.* )\S+/, 'PRESSURE$1990.0')}\n`.repeat(2)}`,
  ],
])('in a TDM, %s is found as it is record by record', (name, change) => {
  const { below } = seeded(name.length);
  let found = 0;
  for (let round = 0; round < 20; round++) {
    const at = 1000 + below(STATES - 1010);
    const text = observations.with(at, change(observations[at])).join('\n');
    expect(inBatches(text)).toEqual(oneByOne(text));
    found += inBatches(text).length;
  }
  expect(found).toBeGreaterThan(0);
});
