/** Every corpus file without errors, to the other encoding and back, judged by a reader that is not ours. */
import { describe, expect, test } from 'vitest';
import { messageType, nearestTable } from '../../server/src/standards/catalog';
import { conversion, converted, findings } from '../support/check';
import { comparable, contentOf, type Content } from '../support/plain-reader';
import { complaints } from './official-schemas';
import { EMPTY, exceptions, JOINED, type Exception } from './round-trip-exceptions';
import { corpusBytes, corpusText, manifest, twins } from './shared';

const exceptionOf = (file: string): Partial<Exception> =>
  Object.assign({}, ...exceptions.filter(({ files }) => files.includes(file)));
const clean = manifest.filter(({ file }) =>
  findings(corpusBytes(file)).every(({ severity }) => severity !== 'error'),
);

function roundTrip({ file, encoding }: Record<string, string>) {
  const force = exceptionOf(file).refused !== undefined;
  const there = conversion(corpusBytes(file), encoding === 'kvn' ? 'xml' : 'kvn', { force });
  const back = conversion(there.text, encoding, { force });
  return { there, back, xml: encoding === 'kvn' ? there.text : back.text };
}

/** Less what the file's notices say has changed. */
function content(text: string, { notice, reordered, suppliedUnits }: Partial<Exception>): Content {
  const { values, comments } = contentOf(text);
  for (const value of values) if (suppliedUnits?.includes(value.name)) delete value.unit;
  if (reordered) values.sort((one, other) => one.name.localeCompare(other.name));
  return {
    values: values
      .filter(({ text }) => notice !== EMPTY || text !== '')
      .map((value) => (notice === JOINED ? { ...value, text: value.text.replace(/\s*\n\s*/g, ' ') } : value)),
    comments,
  };
}

/** Takes out the defaults that stand where the source has something else. */
function withoutSupplied(output: Content, source: Content, supplied: Exception['supplied'] = {}): Content {
  let at = 0;
  const values = output.values.filter(({ name, text }) => {
    const isSupplied = supplied[name] === text && source.values[at]?.name !== name;
    if (!isSupplied) at++;
    return !isSupplied;
  });
  return { ...output, values };
}

function schemaOf(xml: string): string {
  const [, type, version] = /id="CCSDS_(\w+)_VERS" version="([^"]*)"/.exec(xml) ?? [];
  return nearestTable(messageType(type)!, version).schema!;
}

describe('a file without errors comes back whole', () => {
  test('most of the corpus is such, and so is every exception', () => {
    expect(clean.length).toBeGreaterThan(manifest.length / 2);
    expect(clean.map(({ file }) => file)).toEqual(
      expect.arrayContaining(exceptions.flatMap(({ files }) => files)),
    );
  });

  test.for(clean)('$file', (row) => {
    const exception = exceptionOf(row.file);
    const { there, back } = roundTrip(row);
    expect([there.refusal, back.refusal]).toEqual([undefined, undefined]);

    const told = [...there.notices, ...back.notices].map(({ message }) => message);
    const notices = told.filter((notice) => !notice.includes('converted all the same'));
    expect(notices.length < told.length).toBe(exception.refused !== undefined);
    expect(notices.filter((notice) => !exception.notice?.test(notice))).toEqual([]);
    expect(notices.length > 0).toBe(exception.notice !== undefined);
    if (exception.refused) {
      const reasons = conversion(corpusBytes(row.file), 'xml').refusal?.reasons ?? [];
      expect(reasons).not.toEqual([]);
      for (const { message } of reasons) expect(message).toMatch(exception.refused);
    }

    const [source, other, again] = [corpusText(row.file), there.text, back.text].map((text) =>
      content(text, exception),
    );
    for (const [before, after] of [
      comparable(source, withoutSupplied(other, source, exception.supplied)),
      comparable(other, again),
    ]) {
      expect(after).toEqual(before);
    }
    const names = ({ values }: Content) => values.map(({ name }) => name);
    expect(names(withoutSupplied(again, source, exception.supplied))).toEqual(names(source));
  });

  test('its XML is valid, and a refusal is one that the schema would make too', async () => {
    const documents = clean
      .filter(({ file }) => !exceptionOf(file).noSchema)
      .map((row) => ({ file: row.file, xml: roundTrip(row).xml }));
    const wrong: string[] = [];
    for (const schema of new Set(documents.map(({ xml }) => schemaOf(xml)))) {
      const batch = documents.filter(({ xml }) => schemaOf(xml) === schema);
      const results = await complaints(
        schema,
        batch.map(({ xml }) => xml),
      );
      batch.forEach(({ file }, at) => {
        const isRefused = exceptionOf(file).refused !== undefined;
        if (results[at].length > 0 !== isRefused) wrong.push(`${file}: ${results[at][0] ?? 'valid'}`);
      });
    }
    expect(wrong).toEqual([]);
  });
});

describe('twins convert into each other', () => {
  /** The twins agree as numbers and times, not as text. */
  function meaning(text: string): number | string {
    const [, year, date, clock, seconds] = /^(\d{4})-([\d-]+)T(\d\d:\d\d):([\d.]+)Z?$/.exec(text) ?? [];
    if (year === undefined)
      return text !== '' && Number.isFinite(Number(text)) ? Number(text) : text.toUpperCase();
    const [month, day] = date.length === 3 ? [1, Number(date)] : date.split('-').map(Number);
    return `${Date.UTC(Number(year), month - 1, day)} ${clock} ${Number(seconds)}`;
  }
  /** By name, since some XML twins are out of order. The values of one name keep theirs. */
  const values = (text: string) =>
    contentOf(text)
      .values.map(({ name, text }) => ({ name, value: meaning(text) }))
      .sort((a, b) => a.name.localeCompare(b.name));

  test.for(twins)('$kvn', ({ kvn, xml }) => {
    // Two of the pairs have errors.
    const force = !clean.some(({ file }) => file === kvn);
    expect(values(converted(corpusBytes(kvn), 'xml', { force }))).toEqual(values(corpusText(xml)));
    expect(values(converted(corpusBytes(xml), 'kvn', { force }))).toEqual(values(corpusText(kvn)));
  });
});
