/** The file is a stored format: what one release read, every later one reads alike. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { Decoder } from '../../../server/src/config/decoder';
import { libraries } from '../../../server/src/config/libraries';
import { fileShape } from '../../../server/src/config/parse';
import { profileShape } from '../../../server/src/config/profile-settings';
import { example, findings } from '../../support/check';
import { configuration } from '../../support/configuration';

const text = readFileSync(join(__dirname, 'version-1.jsonc'), 'utf8');
const stored = configuration(text);

function found(path, message) {
  const all = findings(message, { rules: stored.rulesFor(path) });
  return [...new Set(all.map(({ severity, rule }) => `${severity} ${rule}`))].sort();
}

test('it is read without a mistake', () => {
  expect(stored.mistakes).toEqual([]);
});

test('it uses every setting; a new one needs a new file beside it', () => {
  const json = parse(text);
  const later = parse(readFileSync(join(__dirname, 'version-1-delivery.jsonc'), 'utf8'));
  const ofProfiles = Object.values({ ...json.profiles, ...later.profiles }).flatMap((profile) =>
    Object.keys(profile as object),
  );
  // That of `accept` is version-1-accept.jsonc.
  expect(new Set([...Object.keys({ ...json, ...later }), 'accept'])).toEqual(
    new Set(Object.keys(fileShape(new Decoder(), libraries, []))),
  );
  expect(new Set(ofProfiles)).toEqual(new Set(Object.keys(profileShape(new Decoder(), libraries, ['OEM']))));
});

test('it ignores the same files', () => {
  const paths = ['archive/a.opm', 'archive/current.opm', 'x/a.bak', 'scratch.opm', 'x/scratch.opm', 'a.opm'];
  expect(paths.filter((path) => stored.ignores(path))).toEqual(['archive/a.opm', 'x/a.bak', 'scratch.opm']);
});

test('it gives the same severities', () => {
  const opm = example('orbit.opm')
    .replace('850.0        [kg]', '850.0 [km]')
    .replace('EME2000', 'SITE_8')
    .replace('EXAMPLE-FDS', '')
    .replace(/^(OBJECT_NAME.*\n)(OBJECT_ID.*\n)/m, '$2$1');
  expect(found('a.opm', opm)).toEqual([
    'error unregistered-value',
    'info keyword-order',
    'warning wrong-unit',
  ]);
});

test('it adds the same values and descriptions', () => {
  const opm = example('orbit.opm')
    .replace('EME2000', 'SITE_7')
    .replace('EARTH', 'MOTHERSHIP')
    .replace('UTC', 'BOARD');
  expect(found('a.opm', opm)).toEqual([]);
  expect([...stored.rulesFor('a.opm').glossary]).toEqual([
    ['USER_DEFINED_TANK', 'Propellant left, in kg.'],
    ['ACS.IRU1.RATES.V4.F3B', 'Body rates in deg/s.'],
  ]);
});

test('it holds the same paths to the same profiles', () => {
  expect(found('a.oem', example('ephemeris.oem'))).toEqual([]);
  expect(found('tracss/a.oem', example('ephemeris.oem'))).toEqual(['error profile-type']);
  expect(found('outbox/a.oem', example('orbit.opm'))).toEqual(['error profile-type']);
  expect(found('outbox/a.oem', example('tracking.tdm'))).toEqual([]);
  expect(found('outbox/2026/a.oem', example('ephemeris.oem'))).toEqual([
    'error profile-covariance',
    'error profile-forbidden-keyword',
    'error profile-missing-keyword',
    'error profile-pattern',
    'error profile-span',
    'error profile-time-decimals',
    'error profile-value',
    'error profile-version',
    'warning profile-step',
  ]);
});
