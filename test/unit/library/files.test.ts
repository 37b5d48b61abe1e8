import { createReadStream, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { check, checkFile, forEachRecord, openFile, read, writeFile } from '../../../server/src/disk/library';
import { converted, example } from '../../support/check';
import { oemKvn } from '../../support/generated';

/** Too large to be read at once. */
const long = [...oemKvn(4000)].join('');

function fileWith(text) {
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'input'), text);
  return { folder, path: join(folder, 'input') };
}

test('a path, a URL and a stream are checked as their text is', async () => {
  const path = 'examples/mistakes.opm';
  for (const input of [path, pathToFileURL(path), createReadStream(path), createReadStream(path, 'utf8')])
    expect(await checkFile(input)).toEqual(check(example('mistakes.opm')));
  await expect(checkFile('no-such-file')).rejects.toMatchObject({ code: 'ENOENT' });
});

test('a file goes to a file and to a slow stream, whole', async () => {
  const { folder, path } = fileWith(long);
  const file = await openFile(path);
  await writeFile(join(folder, 'out.xml'), file.messages, 'xml');
  const chunks = [];
  const slow = new Writable({ write: (chunk, _, done) => setImmediate(() => done(void chunks.push(chunk))) });
  await writeFile(slow, file.messages, 'xml');
  file.close();
  const xml = converted(long, 'xml');
  expect(readFileSync(join(folder, 'out.xml'), 'utf8')).toBe(xml);
  expect(Buffer.concat(chunks).toString()).toBe(xml);
  expect(slow.writableEnded).toBe(false);
});

test.each([example('ephemeris.oem'), long])(
  'a closed file gives no records of the next (%#)',
  async (text) => {
    const file = await openFile(fileWith(text).path);
    const [message] = file.messages;
    file.close();
    await checkFile('examples/tracking.tdm');
    expect(message.segments[0].metadata.REF_FRAME).toBe('EME2000');
    expect(() => [...message.segments[0].data.records]).toThrow('The file of this message has been closed.');
  },
);

test('a refusal or a cancellation leaves the old file, and nothing beside it', async () => {
  const { folder, path } = fileWith('old');
  const listeners = process.listenerCount('SIGINT');
  await expect(writeFile(path, read(long), 'tle')).rejects.toMatchObject({ name: 'MessageError' });
  const control = new AbortController();
  const writing = writeFile(path, read([...oemKvn(20_000)].join('')), 'xml', { signal: control.signal });
  while (readdirSync(folder).length === 1) await new Promise(setImmediate);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
  control.abort();
  await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
  expect(readdirSync(folder)).toEqual(['input']);
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test("a stream's failure rejects", async () => {
  const broken = new Writable({ write: (_chunk, _, done) => done(new Error('The disk is full.')) });
  broken.on('error', () => {});
  await expect(writeFile(broken, read(example('orbit.opm')), 'xml')).rejects.toThrow('The disk is full.');
});

const facts = (record) => [record.key, record.time, record.columns.map((_, at) => ({ ...record.value(at) }))];

test.each([
  ['ephemeris.oem', 'kvn', (data) => [data]],
  ['tracking.tdm', 'xml', (data) => [data]],
  ['comprehensive.ocm', 'kvn', ({ traj, cov, man }) => [...traj, ...cov, ...man]],
])('forEachRecord gives the records of %s in %s as its message does', async (name, encoding, blocksIn) => {
  const text = converted(example(name), encoding);
  const visited = [];
  const diagnostics = await forEachRecord(Readable.from([text]), (record, { metadata, data }) =>
    visited.push([metadata, blocksIn(data).map((block) => block.values().length), facts(record)]),
  );
  const expected = read(text)[0].segments.flatMap(({ metadata, data }) =>
    blocksIn(data).flatMap((block) =>
      Array.from(block.records, (record) => [metadata, [block.values().length], facts(record)]),
    ),
  );
  expect(diagnostics).toEqual([]);
  expect(visited).toEqual(expected);
});

test('both ways give the float that is nearest to a long number', async () => {
  const text = example('ephemeris.oem').replace('-415.602453', '-415.60245300000000123456');
  const numbers = [];
  await forEachRecord(Readable.from([text]), (record) => numbers.push(record.number('X')));
  const [, second] = read(text)[0].segments[0].data.records;
  expect([numbers[1], second.number('X')]).toEqual([-415.602453, -415.602453]);
});

test('forEachRecord rejects for errors and for another type, and a record that is kept cannot be used', async () => {
  const kept = [];
  const bad = example('ephemeris.oem').replace('-415.602453', 'far');
  await expect(forEachRecord(Readable.from([bad]), (record) => kept.push(record))).rejects.toMatchObject({
    reasons: [{ line: 23 }],
  });
  expect(() => kept[0].number('X')).toThrow(/only during the call/);
  const never = () => expect.unreachable();
  await expect(forEachRecord('examples/tracking.tdm', never, { type: 'OEM' })).rejects.toThrow(
    /is TDM, and not OEM/,
  );
});
