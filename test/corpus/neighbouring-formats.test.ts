/** The corpus through TLE, JSON, CSV and OCM, and the draft's examples through the update. */
import { twoline2satrec } from 'satellite.js';
import { describe, expect, test } from 'vitest';
import { conversion, converted, findings } from '../support/check';
import { csvRecords, ommsIn, refusalOf } from '../support/conversion';
import { contentOf } from '../support/plain-reader';
import * as draftFigures from './cdm-draft-figures';
import { complaints } from './official-schemas';
import { corpusText, manifest } from './shared';

const SCHEMA = 'ndmxml-4.0.0-master-4.0.xsd';

const errorsIn = (text: string) =>
  findings(text)
    .filter(({ severity }) => severity === 'error')
    .map(({ rule }) => rule);

/** The files without errors that hold only that type. */
function filesOf(wanted: RegExp) {
  return manifest
    .filter(({ type, version }) => wanted.test(type === 'NDM' ? version.replace(/ [\d.]+/g, '') : type))
    .map(({ file }) => ({ file, text: corpusText(file) }))
    .filter(({ text }) => errorsIn(text).length === 0);
}

/** Less what is empty. A value that XML wraps over lines is joined on its way back. */
const given = (values: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(values).flatMap(([name, text]) => (text ? [[name, text.replaceAll('\n', ' ')]] : [])),
  );

function seconds(time: string) {
  const [, year, date, hour, minute, second] = /^(\d{4})-([\d-]+)T(\d\d):(\d\d):([\d.]+)Z?$/.exec(time);
  const [month, day] = date.length === 3 ? [1, Number(date)] : date.split('-').map(Number);
  return Date.UTC(Number(year), month - 1, day, Number(hour), Number(minute)) / 1000 + Number(second);
}

describe('OMMs', () => {
  const files = filesOf(/^OMM$/).map((each) => ({ ...each, omms: ommsIn(each.text).map(given) }));
  const fitsTle = ({ omms }) =>
    omms.every((omm) => /^SGP/.test(omm.MEAN_ELEMENT_THEORY) && Number(omm.NORAD_CAT_ID) < 340_000);

  /** One unit of each field's last column. */
  const STEPS = {
    EPOCH: () => 864e-6,
    MEAN_MOTION: () => 1e-8,
    MEAN_MOTION_DOT: () => 1e-8,
    ECCENTRICITY: () => 1e-7,
    ...Object.fromEntries([
      ...['INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER', 'MEAN_ANOMALY'].map((name) => [
        name,
        () => 1e-4,
      ]),
      ...['BSTAR', 'BTERM', 'AGOM', 'MEAN_MOTION_DDOT'].map((name) => [
        name,
        (value) => Math.abs(value) * 1e-4,
      ]),
      ...['NORAD_CAT_ID', 'EPHEMERIS_TYPE', 'ELEMENT_SET_NO', 'REV_AT_EPOCH'].map((name) => [name, () => 0]),
    ]),
  };

  test('the corpus has many that fit a TLE, catalogues among them, and some that do not', () => {
    expect(files.filter(fitsTle).length).toBeGreaterThan(50);
    expect(files.filter(fitsTle).some(({ omms }) => omms.length > 20)).toBe(true);
    expect(files.every(fitsTle)).toBe(false);
  });

  describe.for(['json', 'csv'])("come back from %s with each value's text and each comment", (format) => {
    test.for(files)('$file', ({ text, omms }) => {
      const back = converted(converted(text, format), 'kvn');
      // Some files leave these empty.
      const supplied = { CREATION_DATE: expect.any(String), ORIGINATOR: 'UNKNOWN', OBJECT_ID: 'UNKNOWN' };
      expect(ommsIn(back)).toEqual(omms.map((omm) => ({ ...supplied, ...omm })));
      const ofMessages = text.replace(/(<ndm\b[^>]*>)[^]*?(?=<omm\b)/, '$1');
      expect(contentOf(back).comments).toEqual(contentOf(ofMessages).comments);
    });
  });

  describe('come back from a TLE, by way of JSON and CSV, changed only by the rounding that was announced', () => {
    test.for(files.filter(fitsTle))('$file', ({ text, omms }) => {
      const { text: tle, notices, refusal } = conversion(text, 'tle');
      expect(refusal).toBeUndefined();
      const back = ['json', 'csv', 'kvn'].reduce((each, to) => converted(each, to), tle);
      expect(converted(back, 'tle')).toBe(tle);
      const results = ommsIn(back);
      const lines = tle.match(/^[12] .{67}$/gm);
      expect([results.length, lines.length]).toEqual([omms.length, 2 * omms.length]);

      omms.forEach((omm, at) => {
        expect(results[at]).toMatchObject({
          OBJECT_NAME: omm.OBJECT_NAME,
          OBJECT_ID: omm.OBJECT_ID ?? 'UNKNOWN',
          CLASSIFICATION_TYPE: omm.CLASSIFICATION_TYPE ?? 'U',
        });
        for (const name of Object.keys(STEPS).filter((each) => each in omm)) {
          const [before, after] = [omm[name], results[at][name]].map(name === 'EPOCH' ? seconds : Number);
          const isAnnounced = notices.some(({ message }) => message.includes(`round ${name} from`));
          expect(Math.abs(after - before), name).toBeLessThanOrEqual(
            isAnnounced ? STEPS[name](before) * 0.501 : 0,
          );
        }
        const peer = twoline2satrec(lines[2 * at], lines[2 * at + 1]);
        expect(peer.ecco).toBeCloseTo(Number(omm.ECCENTRICITY), 6);
        expect((peer.inclo * 180) / Math.PI).toBeCloseTo(Number(omm.INCLINATION), 4);
        expect((peer.jdsatepoch - 2440587.5) * 86400).toBeCloseTo(seconds(omm.EPOCH), 2);
      });
    });
  });

  test.for(files.filter((each) => !fitsTle(each)))('$file is refused as a TLE', ({ text }) => {
    expect(refusalOf(text, 'tle').reasons).toEqual([expect.stringMatching(/For a TLE, |A TLE needs /)]);
  });
});

describe('OEMs', () => {
  const files = filesOf(/^OEM$/);
  const STATE = /^(?:|EPOCH|[XYZ](?:_D?DOT)?)$/;

  /** The times and numbers of the states, and those of the covariances, each in the file's order. */
  function numbersOf(oem: string) {
    const covariance =
      /^\s*COVARIANCE_START[^]*?COVARIANCE_STOP|<covarianceMatrix>[^]*?<\/covarianceMatrix>/gm;
    const texts = (text: string, names: RegExp) =>
      contentOf(text).values.flatMap(({ name, text: value }) => (names.test(name) ? [value] : []));
    return {
      states: texts(oem.replace(covariance, ''), STATE),
      covariances: (oem.match(covariance) ?? []).flatMap((block) => texts(block, /^(?:|EPOCH|C[XYZ]_\w+)$/)),
    };
  }

  test('the corpus has many, some with covariance', () => {
    expect(files.length).toBeGreaterThan(30);
    expect(files.some(({ text }) => numbersOf(text).covariances.length > 0)).toBe(true);
  });

  test.for(files)('$file keeps its numbers and comments as an OCM, and its states as CSV', ({ text }) => {
    const { states, covariances } = numbersOf(text);
    const ocm = converted(text, 'kvn', { as: 'ocm' });
    expect(errorsIn(ocm)).toEqual([]);
    const { values, comments } = contentOf(ocm);
    const cells = values.filter(({ name }) => name === '').map((value) => value.text);
    expect(cells.join(' ')).toBe([...states, ...covariances].join(' '));
    expect(comments).toEqual(expect.arrayContaining(contentOf(text).comments));

    const rows = csvRecords(converted(text, 'csv')).flatMap((row) =>
      Object.entries(row).flatMap(([label, cell]) => (STATE.test(label.split(' ')[0]) ? [cell] : [])),
    );
    expect(rows.join(' ')).toBe(states.join(' '));
  });

  test('the official schema accepts each OCM', async () => {
    const results = await complaints(
      SCHEMA,
      files.map(({ text }) => converted(text, 'xml', { as: 'ocm' })),
    );
    expect(results.flatMap((each, at) => (each.length > 0 ? `${files[at].file}: ${each[0]}` : []))).toEqual(
      [],
    );
  });
});

describe('the examples of the 2011 CDM draft', () => {
  const figures = Object.entries(draftFigures).map(([name, text]) => ({ name, text }));

  test.for(figures)('$name is updated with every value, and no error but its own', ({ text }) => {
    const result = converted(text, undefined, { as: 'published', force: errorsIn(text).length > 0 });
    expect(findings(result).map(({ rule }) => rule)).not.toContain('draft-format');
    expect(errorsIn(result).filter((rule) => !errorsIn(text).includes(rule))).toEqual([]);
    const [before, after] = [text, result].map(contentOf);
    const isKept = ({ name, text: value }) =>
      after.values.some((each) => each.text.toUpperCase() === value.toUpperCase()) ||
      after.comments.some((comment) => comment.startsWith(`${name} = ${value}`));
    expect(before.values.filter((value) => !isKept(value))).toEqual([]);
    expect(after.comments).toEqual(expect.arrayContaining(before.comments));
  });

  test('the official schema accepts those without errors', async () => {
    const clean = figures.filter(({ text }) => errorsIn(text).length === 0);
    expect(clean).not.toEqual([]);
    const results = await complaints(
      SCHEMA,
      clean.map(({ text }) => converted(text, 'xml', { as: 'published' })),
    );
    expect(results.flat()).toEqual([]);
  });
});
