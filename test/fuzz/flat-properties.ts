/** What must hold of any TLE, JSON or CSV. Each throws if it does not. */
import assert from 'node:assert/strict';
import { decode } from '../../server/src/values/bytes';
import { conversion, converted, findings } from '../support/check';
import { ommsIn } from '../support/conversion';
import { setsIn } from '../support/element-sets';
import { saxesRefusal } from '../support/values';
import type { Input } from './inputs';

const TARGETS = ['kvn', 'xml', 'json', 'csv', 'tle'];

function placesLieInside({ bytes }: Input) {
  const outcomes = TARGETS.map((to, at) => conversion(bytes, to, { force: (bytes.length + at) % 2 === 0 }));
  for (const { notices, refusal, text } of outcomes) {
    if (refusal) assert(text === '' && refusal.reasons.length > 0, 'A refusal gives reasons and no output');
    for (const { start, end, message } of refusal?.reasons ?? notices) {
      assert(
        start >= 0 && start <= end && end <= bytes.length,
        `${message} has the range ${start} to ${end}`,
      );
      assert.doesNotMatch(message, /\bundefined\b|\[object /);
    }
  }
}

/** A TLE's columns leave out points, zeros and centuries, and spell an epoch and a large number their own way. */
function standsFor(written: string, text: string, name: string, format: string) {
  if (format === 'json')
    return written === text || JSON.parse(`"${written.replaceAll('\t', '\\t')}"`) === text;
  if (format === 'csv')
    return [written, written.replaceAll('""', '"')].some((each) => [text, `'${text}`].includes(each));
  const digits = (each) => each.replace(/[^1-9]/g, '');
  if (name === 'EPOCH') return /^[\d ]{5}\.\d+$/.test(written) && text.slice(2, 4) === written.slice(0, 2);
  return written === text || digits(text).endsWith(digits(written));
}

function valuesStandAtTheirPlaces({ bytes }: Input) {
  const { format, sets } = setsIn(bytes);
  for (const set of sets) {
    for (const [name, { start, end, text }] of set.values) {
      // Comments are joined, and those of a TLE stand above it.
      if (name === 'COMMENT') continue;
      assert(
        set.start <= start && start <= end && end <= set.end && set.end <= bytes.length,
        `${name} is outside its set`,
      );
      const written = decode(bytes, start, end);
      assert(standsFor(written, text, name, format), `${name} is "${text}", but its place has "${written}"`);
    }
  }
}

function valuesAreThoseWritten({ sound, sets }: Input) {
  const omms = ommsIn(converted(sound, 'xml'));
  const read = omms.map((omm) => Object.fromEntries(Object.keys(sets[0]).map((key) => [key, omm[key]])));
  assert.deepEqual(read, sets);
}

function resultPassesCheck({ bytes }: Input) {
  for (const to of TARGETS) {
    const { refusal, text } = conversion(bytes, to);
    if (refusal) continue;
    if (to === 'xml') assert.equal(saxesRefusal(text), undefined);
    const message = to === 'kvn' || to === 'xml' ? text : converted(text, 'kvn');
    const errors = findings(message).filter(({ severity }) => severity === 'error');
    assert.deepEqual(
      errors.map((error) => error.message),
      [],
      `The ${to} has errors`,
    );
  }
}

function nothingChangesInSilence({ bytes }: Input) {
  const { refusal, notices, text } = conversion(bytes, 'xml');
  if (refusal) return;
  const [{ sets }, omms] = [setsIn(bytes), ommsIn(text)];
  assert.equal(omms.length, sets.length);
  // A notice that stands for several is at the place of only one.
  if (notices.some(({ message }) => /more like this/.test(message) && !message.startsWith('Supplied')))
    return;
  for (const [at, { values }] of sets.entries()) {
    for (const [key, value] of values) {
      const isTold = notices.some(({ start }) => start === value.start);
      const isKept = Object.values(omms[at]).includes(value.text.trim());
      assert(
        isKept || isTold || /^comment$/i.test(key.trim()),
        `${key} = "${value.text}" is not in the result`,
      );
    }
  }
}

export const FLAT_PROPERTIES: Record<string, (input: Input) => void> = {
  'converting never throws, and every place lies inside the file': placesLieInside,
  'each value stands at its place': valuesStandAtTheirPlaces,
  'the values read are those written': valuesAreThoseWritten,
  'what is converted passes check': resultPassesCheck,
  'no value changes in silence': nothingChangesInSilence,
};
