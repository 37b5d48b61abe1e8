/** Our probabilities, beside those that NASA CARA publishes for the same messages. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assessConjunction } from '../../server/src/astro/collision/assessment';
import { conjunctionIn } from '../support/conjunctions';
import { summaries } from '../support/physics';
import { corpusText, manifest, sharedPath } from './shared';

const rows = readFileSync(sharedPath('reference/conjunctions/cara.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([file, radius, twoD, threeD, , , , fails]) => ({
    file,
    radius: +radius,
    twoD: +twoD,
    threeD: +threeD,
    fails: fails === 'yes',
  }));

const textOf = (name) => corpusText(manifest.find(({ file }) => file.endsWith(`/${name}`))!.file);
const errorOf = (found, expected) => Math.abs(found / expected - 1);

describe("CARA's real conjunctions", () => {
  test('are all there', () => expect(rows).toHaveLength(26));

  test.for(rows)('$file', ({ file, radius, twoD, threeD, fails }) => {
    const found = assessConjunction(conjunctionIn(corpusText(file), radius));
    expect(errorOf(found.threeD?.probability, threeD)).toBeLessThan(0.01);
    expect(errorOf(found.disc, twoD)).toBeLessThan(0.005);
    expect(found.twoDHolds).toBe(!fails);
    expect(found.recommended).toEqual({ method: 'threeD', probability: found.threeD?.probability });
  });

  test.for(rows)('inspect, on $file', ({ file, radius, twoD, threeD, fails }) => {
    const [{ conjunction }] = summaries(corpusText(file));
    expect(errorOf(conjunction.recommended.probability, threeD)).toBeLessThan(0.01);
    expect(errorOf(conjunction.probability.threeD, threeD)).toBeLessThan(0.01);
    expect(errorOf(conjunction.probability.disc, twoD)).toBeLessThan(0.005);
    expect(conjunction.probability.maximum).toBeGreaterThanOrEqual(conjunction.probability.disc);
    expect(conjunction).toMatchObject({
      hardBodyRadius: radius,
      twoDHolds: !fails,
      understated: threeD > 1e-10 && twoD < threeD / 10,
    });
  });
});

test.for([
  ['01', 15, 21600, 0.216808],
  ['02', 4, 21600, 0.0155677],
  ['03', 15, 21600, 0.100336],
  ['04', 15, 21600, 0.0736404],
  ['05', 10, 1419, 0.0444898],
  ['06', 10, 1419, 0.00433313],
  ['07', 10, 1419, 0.000161841],
  ['08', 4, 10135, 0.0352502],
  ['09', 6, 10800, 0.279834],
  ['10', 6, 21600, 0.364064],
  ['11', 4, 1420, 0.00244075],
] as const)("Alfano's case %s", ([number, radius, window, expected]) => {
  const { threeD } = assessConjunction({
    ...conjunctionIn(textOf(`AlfanoTestCase${number}.cdm`), radius),
    window,
  });
  expect(errorOf(threeD?.probability, expected)).toBeLessThan(0.01);
});

test("Space-Track's ITRF states give Orekit's disc probability, and 3D agrees", () => {
  const { disc, threeD } = assessConjunction(conjunctionIn(textOf('ION_SCV8_vs_STARLINK_1233.txt'), 10));
  expect(errorOf(disc, 3.496517644e-3)).toBeLessThan(0.001);
  expect(errorOf(threeD?.probability, 3.496517644e-3)).toBeLessThan(0.01);
});
