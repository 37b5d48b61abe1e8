/** Whole messages through the operations on an ephemeris: against Orekit's values, and over the corpus. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { earthOrientationFrom } from '../../server/src/api/ephemeris';
import { outlineTask } from '../../server/src/api/state';
import { complete } from '../../server/src/values/task';
import { parseTime } from '../../server/src/values/time';
import { secondsBetween } from '../../server/src/values/time-arithmetic';
import { conversion, converted, findings, sourceOf } from '../support/check';
import { apart, blockLines, datedLines, matrixEntries, numbersOf, valuesOf } from '../support/transformed';
import { corpusBytes, manifest, sharedPath } from './shared';

const reference = (name) => readFileSync(sharedPath('reference/earth', name), 'utf8');
const AXES = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];
const ENTRIES = AXES.flatMap((row, at) => AXES.slice(0, at + 1).map((column) => `C${row}_${column}`));
const text = (values) => values.map((value) => value.toExponential(15)).join(' ');
const header = (type) => `CCSDS_${type}_VERS = 3.0\nCREATION_DATE = 2026-01-01T00:00:00\nORIGINATOR = X\n`;
const metadata = (frame, timeSystem) =>
  `OBJECT_NAME = A\nOBJECT_ID = 2024-123A\nCENTER_NAME = EARTH\nREF_FRAME = ${frame}\nTIME_SYSTEM = ${timeSystem}\n`;
const keywords = (names, values) => names.map((name, at) => `${name} = ${text([values[at]])}\n`).join('');
const numbersNamed = (kvn, names) => names.map((name) => Number(valuesOf(kvn, name)[0]));

/** How to write one state with its covariance in each type, and how to read the time, state and covariance back. */
const TYPES = {
  OPM: {
    write: (time, timeSystem, frame, state, covariance) =>
      `${header('OPM')}${metadata(frame, timeSystem)}EPOCH = ${time}\n${keywords(AXES, state)}COV_REF_FRAME = EME2000\n${keywords(ENTRIES, covariance)}`,
    read: (kvn) => ({
      time: valuesOf(kvn, 'EPOCH')[0],
      state: numbersNamed(kvn, AXES),
      covariance: numbersNamed(kvn, ENTRIES),
    }),
  },
  OEM: {
    write: (time, timeSystem, frame, state, covariance) =>
      `${header('OEM')}META_START\n${metadata(frame, timeSystem)}START_TIME = ${time}\nSTOP_TIME = ${time}\nMETA_STOP\n${time} ${text(state)}\n` +
      `COVARIANCE_START\nEPOCH = ${time}\nCOV_REF_FRAME = EME2000\n${AXES.map((_, row) => text(covariance.slice((row * (row + 1)) / 2, ((row + 1) * (row + 2)) / 2))).join('\n')}\nCOVARIANCE_STOP\n`,
    read: (kvn) => ({
      time: datedLines(kvn)[0][0],
      state: numbersOf(datedLines(kvn)[0]),
      covariance: matrixEntries(kvn),
    }),
  },
  OCM: {
    write: (time, timeSystem, frame, state, covariance) =>
      `${header('OCM')}META_START\nTIME_SYSTEM = ${timeSystem}\nEPOCH_TZERO = ${time}\nMETA_STOP\nTRAJ_START\nCENTER_NAME = EARTH\nTRAJ_REF_FRAME = ${frame}\nTRAJ_TYPE = CARTPV\n0 ${text(state)}\nTRAJ_STOP\n` +
      `COV_START\nCOV_REF_FRAME = EME2000\nCOV_TYPE = CARTPV\nCOV_ORDERING = LTM\n0 ${text(covariance)}\nCOV_STOP\n`,
    read: (kvn) => ({
      time: valuesOf(kvn, 'EPOCH_TZERO')[0],
      state: blockLines(kvn, 'TRAJ')[0].slice(1),
      covariance: blockLines(kvn, 'COV')[0].slice(1),
    }),
  },
};

const earth = earthOrientationFrom(reference('finals2000A.all'));

describe.each(JSON.parse(reference('states.json')))('at $times.UTC', ({ times, states, covariances }) => {
  describe.each(Object.entries(TYPES))('an %s', (_, { write, read }) => {
    const result = (timeSystem, frame, options) =>
      read(
        converted(
          write(times[timeSystem], timeSystem, frame, states[frame], covariances.EME2000),
          'kvn',
          options,
        ),
      );

    it('has each frame, from EME2000 in UTC and from ITRF in GPS', () => {
      for (const [frame, expected] of Object.entries<number[]>(states)) {
        for (const { state } of [
          result('UTC', 'EME2000', { frame }),
          result('GPS', 'ITRF2020', { frame, earth }),
        ]) {
          expect(apart(state, expected) / Math.hypot(...expected.slice(0, 3)), frame).toBeLessThan(2e-8);
          expect(apart(state, expected, 3) / Math.hypot(...states.EME2000.slice(3)), frame).toBeLessThan(
            2e-7,
          );
        }
      }
    });

    it('has each time system', () => {
      for (const [timeSystem, expected] of Object.entries<string>(times)) {
        const error = secondsBetween(
          parseTime(expected),
          parseTime(result('TAI', 'GCRF', { timeSystem }).time),
          timeSystem,
        );
        expect(Math.abs(error), timeSystem).toBeLessThanOrEqual(/TDB|UT1/.test(timeSystem) ? 50e-6 : 0);
      }
    });

    it('has each covariance, each entry to 1e-6 of its two sigmas', () => {
      for (const [covarianceFrame, expected] of Object.entries<number[]>(covariances)) {
        const { covariance } = result('UTC', 'ITRF2020', { covarianceFrame });
        const sigma = (row) => Math.sqrt(expected[(row * (row + 3)) / 2]);
        const scales = AXES.flatMap((_, row) =>
          AXES.slice(0, row + 1).map((_, column) => sigma(row) * sigma(column)),
        );
        expect(
          Math.max(...scales.map((scale, at) => Math.abs(covariance[at] - expected[at]) / scale)),
          covarianceFrame,
        ).toBeLessThan(1e-6);
      }
    });
  });
});

it('gives the ephemerides of the corpus no finding that they did not have, or refuses', () => {
  const faults = [];
  let results = 0;
  for (const { file: name } of manifest.filter(({ type }) => /^(?:OPM|OEM|OCM|AEM)$/.test(type))) {
    const bytes = corpusBytes(name);
    const outline = bytes.length < 1 << 18 && complete(outlineTask(sourceOf(bytes)));
    if (!outline || typeof outline === 'string') continue;
    const known = new Set(findings(bytes).map(({ rule }) => rule));
    const { start, stop } = outline;
    const middle = Date.parse(`${start}Z`) / 2 + Date.parse(`${stop}Z`) / 2;
    const half = Number.isNaN(middle) ? start : new Date(middle).toISOString().slice(0, -1);
    const step = Math.ceil((middle - Date.parse(`${start}Z`)) / 2e5) || 1;
    const requests = [
      { frame: 'ITRF' },
      { frame: 'TOD', covarianceFrame: 'TNW' },
      { timeSystem: 'TDB' },
      { start: half },
      { stop: half },
      { step },
      { as: 'opm', start: half },
    ];
    for (const options of requests) {
      const { refusal, text: output } = conversion(bytes, undefined, options);
      const own =
        refusal?.reasons.filter((reason) => 'rule' in reason && !known.has(reason.rule as string)) ?? [];
      if (!refusal) results++;
      const gained = refusal ? own : findings(output).filter(({ rule }) => !known.has(rule));
      faults.push(...gained.map(({ message }) => `${name} ${JSON.stringify(options)}: ${message}`));
    }
  }
  expect(faults).toEqual([]);
  expect(results).toBeGreaterThan(300);
}, 600_000);
