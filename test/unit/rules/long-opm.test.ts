/** The reader forgets the manoeuvres of a long OPM, and the findings must not suffer. */
import { describe, expect, test } from 'vitest';
import { readSource } from '../../../server/src/formats/encodings/read';
import { converted, rules, textSource } from '../../support/check';
import { joined, opmKvn } from '../../support/generated';

describe.each(['kvn', 'xml'] as const)('among 600 manoeuvres in %s', (encoding) => {
  const kvn = joined(opmKvn(600));
  const sound = encoding === 'kvn' ? kvn : converted(kvn, 'xml');
  const findingsOf = (text) =>
    readSource(textSource(text), { rules }).findings.map(({ rule, start, end, message }) => ({
      rule,
      marked: text.slice(start, end),
      before: text.slice(0, start).match(/(?<!\/)MAN_EPOCH_IGNITION/g)?.length ?? 0,
      message,
    }));

  test('the loss that uses up the mass is the one finding', () => {
    expect(findingsOf(sound.replaceAll(/-0\.001(?=[ <])/g, '-2.0'))).toEqual([
      {
        rule: 'maneuver-exceeds-mass',
        marked: '-2.0',
        before: 425,
        message: expect.stringMatching(/up to this one burn 850(\.0+)? kg/),
      },
    ]);
  });

  test('a missing mass is found once, at its place', () => {
    expect(findingsOf(sound.replace(/^ *<?MASS\b.*\n/m, ''))).toMatchObject([
      { rule: 'missing-mass', marked: 'SOLAR_RAD_AREA', before: 0 },
    ]);
  });

  test('a wrong element is found at its place', () => {
    expect(findingsOf(sound.replace('98.200000', '89.200000'))).toMatchObject([
      { rule: 'elements-mismatch', marked: '89.200000', before: 0 },
    ]);
  });
});
