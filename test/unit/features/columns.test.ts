import { describe, expect, test } from 'vitest';
import { TOKEN_TYPES, tokensIn } from '../../../server/src/features/columns/colours';
import { hintsIn } from '../../../server/src/features/columns/hints';
import { example } from '../../support/check';
import { inEncoding, longEphemeris, opened, readsAfterEdit } from '../../support/navigation';

function lineOf(text, place) {
  const { document, offset } = opened(text, `$0${place}`);
  const { line } = document.text.positionAt(offset);
  return { document, start: document.text.lineStart(line), end: document.text.lineEnd(line) };
}

/** The line that holds `place`, with its hints in «», and each number as 0. */
function hinted(text, place) {
  const { document, start, end } = lineOf(text, place);
  const hints = hintsIn(document, { start, end });
  const between = (at) =>
    text
      .slice(hints[at - 1]?.offset ?? start, hints[at]?.offset ?? end)
      .replace(/(?<!\w)-?\d[-\d.:Te]*/g, '0');
  const line = hints.map(({ label }, at) => `${between(at)} «${label}» `).join('') + between(hints.length);
  return line.replace(/ +/g, ' ').replaceAll('» <', '»<').trim();
}

function colours(text, place) {
  const { document, start, end } = lineOf(text, place);
  return tokensIn(document, { start, end })
    .filter((token) => token.start >= start && token.end <= end)
    .map(({ type }) => type);
}

describe('hints', () => {
  test.each([
    ['ephemeris.oem', 'kvn', '-415.6', '0 «X,Y,Z [km]» 0 0 0 «X,Y,Z_DOT [km/s]» 0 0 0'],
    ['ephemeris.oem', 'kvn', '-2.952e-08', '0 0 0 0 «X_DOT row»'],
    ['ephemeris.oem', 'xml', '-2.113423746', '<X_DOT>0 «km/s»</X_DOT>'],
    ['attitude.aem', 'kvn', '0.11473069', '0 «Q1,2,3,C» 0 0 0 0 «ANGVEL_X,Y,Z [deg/s]» 0 0 0'],
    ['attitude.acm', 'kvn', '4.1e-6', '0 «VAR_ANGLE_X,Y,Z [deg**2]» 0 0 0'],
    ['comprehensive.ocm', 'kvn', '7.225e-03', '0 «row 1» 0 «row 2» 0 0 «row 3» 0 0 0'],
    ['comprehensive.ocm', 'xml', '7.225e-03', '<covLine>0 «row 1» 0 «row 2» 0 0 «row 3» 0 0 0</covLine>'],
    ['tracking.tdm', 'kvn', '141.099', 'ANGLE_1 = 0 0 «deg azimuth»'],
    ['tracking.tdm', 'xml', '1775.90832', '<RANGE>0 «km»</RANGE>'],
    ['hardware.nhm', 'kvn', '21.4', 'THM.IRU1.TEMP.V2 = 0 0 0'],
    ['orbit.opm', 'kvn', '-159.3', 'X = 0 [km]'],
  ])('%s in %s, at %s', (name, encoding, place, expected) => {
    expect(hinted(inEncoding(name, encoding), place)).toBe(expected);
  });

  test("a range is in its segment's units", () => {
    expect(hinted(example('tracking.tdm').replace('= km', '= RU'), '1775.9')).toBe('RANGE = 0 0 «RU»');
  });

  test('an element that shows its unit needs none', () => {
    const text = inEncoding('ephemeris.oem', 'xml').replace('<X>-415', '<X units="km">-415');
    expect(hinted(text, '-415.6')).toBe('<X units="km">0</X>');
  });

  test('a long row of measurements is counted off', () => {
    const text = example('hardware.nhm').replaceAll('TEMP.V2', 'TEMP.V7').replace('27.9', '2 3 4 5 6 7');
    expect(hinted(text, '21.4')).toBe('THM.IRU1.TEMP.V7 = 0 0 0 0 0 «#5» 0 0 0');
  });

  test('a line that lacks a value has neither hints nor colours', () => {
    const text = example('ephemeris.oem').replace('-4638.092486', '');
    expect(hinted(text, '-415.6')).toBe('0 0 0 0 0 0');
    expect(colours(text, '-415.6')).toEqual([]);
  });
});

describe('colours', () => {
  const time = TOKEN_TYPES.length - 1;

  test.each([
    ['ephemeris.oem', 'kvn', '-415.6', [time, 0, 1, 2, 0, 1, 2]],
    ['ephemeris.oem', 'kvn', '-2.952e-08', [0, 1, 2, 3]],
    ['ephemeris.oem', 'xml', '-4638.09', [1]],
    ['attitude.aem', 'kvn', '0.11473069', [time, 0, 1, 2, 3, 0, 1, 2]],
    ['comprehensive.ocm', 'xml', '7.225e-03', [time, 0, 0, 1, 0, 1, 2]],
    ['hardware.nhm', 'kvn', 'NOT CONVERGED', [time, 0, 1, 2, 3, 4]],
  ])('%s in %s, at %s', (name, encoding, place, expected) => {
    expect(colours(inEncoding(name, encoding), place)).toEqual(expected);
  });

  test('the usual observations of a pass each have their own', () => {
    const text = example('tracking.tdm');
    const places = ['1775.90832', '-6.2413700', '141.099', '16.056'];
    expect(new Set(places.map((place) => colours(text, place)[1])).size).toBe(4);
    expect(colours(text, '1416.72016')).toEqual(colours(text, '1775.90832'));
  });
});

test('neither the reading nor the answer grows with the file', () => {
  const [small, large] = [5000, 40_000].map((count) => {
    const { document } = opened(longEphemeris(count));
    const all = { start: 0, end: document.text.size };
    const work = () => [tokensIn(document, all).length, hintsIn(document, all).length];
    return { sent: work(), reads: readsAfterEdit(document, () => [document.work(), work()]) };
  });
  expect(large.sent).toEqual(small.sent);
  expect(large.reads).toBeLessThanOrEqual(small.reads + 2);
});
