/** Public CDMs with one unit changed: a right number is never rescaled, and one in another unit is. */
import { expect, it } from 'vitest';
import { shiftDecimal } from '../../server/src/values/decimal';
import { findings } from '../support/check';
import { otherLabel, relabelled, tokensOf } from '../support/damage';
import { corpusText, manifest } from './shared';

const NAMES = ['X', 'Z_DOT', 'MISS_DISTANCE', 'RELATIVE_POSITION_R', 'CR_R', 'CN_T'];

/** Their states are incomplete or contradict their miss distance, so they cannot tell a unit. */
const UNSOUND = /CDMExample_issue1319|CDMExample_issue1458/;

/** Rounding noise in place of a zero is as near to it in one unit as in another. */
const NOISE = 1e-6;

/** `text` is a whole message; `token` is the first keyword of one of `NAMES` in it. */
const cases = manifest
  .filter(({ type, file }) => type === 'CDM' && !UNSOUND.test(file))
  .map(({ file }) => ({ file, text: corpusText(file) }))
  .filter(({ text }) => Buffer.byteLength(text) === text.length)
  .flatMap(({ file, text }) => {
    const tokens = tokensOf(text).filter(
      ({ text, unit, keyword }) => Math.abs(Number(text)) > NOISE && unit === keyword.unit,
    );
    const found = NAMES.flatMap((name) => tokens.find((token) => token.name === name) ?? []);
    return found.map((token) => ({ title: `${file} ${token.name}`, text, token }));
  });

function hasSafeFix(text: string, rule: string, { valueSpan }, sound: string) {
  const line = sound.slice(0, valueSpan.start).split('\n').length;
  return findings(text).some(
    (each) => each.rule === rule && each.line === line && each.fixes.some(({ safe }) => safe),
  );
}

function titlesWhere(holds) {
  expect(cases.length).toBeGreaterThan(400);
  return cases.filter(holds).map(({ title }) => title);
}

it('converts no number whose label alone is wrong', () => {
  expect(
    titlesWhere(({ text, token }) =>
      hasSafeFix(relabelled(text, token, otherLabel(token.unit)), 'wrong-unit', token, text),
    ),
  ).toEqual([]);
});

it('converts a number that is in the unit of its label', () => {
  const unconverted = titlesWhere(({ text, token }) => {
    const power = (token.unit.startsWith('km') ? 3 : -3) * (token.unit.includes('**2') ? 2 : 1);
    const scaled =
      text.slice(0, token.valueSpan.start) +
      shiftDecimal(token.text, power) +
      text.slice(token.valueSpan.end);
    const moved = tokensOf(scaled).find(({ start }) => start === token.start);
    return !hasSafeFix(relabelled(scaled, moved, otherLabel(token.unit)), 'wrong-unit', token, text);
  });
  expect(unconverted).toEqual([]);
});

it('adds the unit to a right number', () => {
  expect(
    titlesWhere(
      ({ text, token }) => !hasSafeFix(relabelled(text, token, undefined), 'missing-unit', token, text),
    ),
  ).toEqual([]);
});
