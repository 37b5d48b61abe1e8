/** The code lens and the preview, over the wire. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { ephemeris, every, FIRST_LINE, flight } from '../support/ephemeris';
import { startServer } from '../support/lsp';

const CONTENT_MODIFIED = -32801;
const at = (line) => ({ start: { line, character: 0 }, end: { line, character: 0 } });

let server;
let refreshes = 0;
beforeAll(async () => {
  server = await startServer({
    capabilities: { textDocument: { diagnostic: {} }, workspace: { codeLens: { refreshSupport: true } } },
    initializationOptions: { rulesPage: 'file:///rules.md' },
  });
  server.connection.onRequest('workspace/codeLens/refresh', () => void refreshes++);
});
afterAll(async () => {
  await server.stop();
  expect(server.log).toEqual([]);
});

const places = (uri) => server.request('textDocument/codeLens', { textDocument: { uri } });
const resolve = (lens) => server.request('codeLens/resolve', lens);
const lenses = async (uri) => Promise.all((await places(uri)).map(resolve));
const configure = (ccsdsNav) => server.notify('workspace/didChangeConfiguration', { settings: { ccsdsNav } });

test.each(['kvn', 'xml'])('a lens in %s stands over the message and each segment', async (encoding) => {
  const uri = `file:///ephemeris.${encoding}`;
  const text = encoding === 'xml' ? converted(example('ephemeris.oem'), 'xml') : example('ephemeris.oem');
  await server.open(uri, text);
  const [whole, first, second] = await lenses(uri);
  expect(whole.command.title).toBe('OEM 3.0 · 2 segments · 26 records');
  expect(first.command.title).toMatch(/^EXAMPLESAT 1 · 24 min from 2026-03-14T12:00:00 · 13 records/);
  expect(text.split('\n')[second.range.start.line]).toMatch(/META_START|<segment>/);
  expect(second.command).toMatchObject({
    command: 'ccsdsNav.openPreview',
    arguments: [uri, second.range.start.line],
  });
});

test("the user's radius reaches the lens and the preview", async () => {
  const uri = 'file:///a.cdm';
  await server.open(uri, example('conjunction.cdm'));
  expect((await lenses(uri))[0].command.title).toContain('radius 15 m from the HBR comment');
  await configure({ hardBodyRadius: 20 });
  await expect.poll(() => refreshes).toBe(1);
  expect((await lenses(uri))[0].command.title).toContain('radius 20 m from the user');
  expect((await server.request('ccsdsNav/preview', { uri })).figures[0].disc.radius).toBe(20);
  await configure({ hardBodyRadius: -1 });
  await expect.poll(() => refreshes).toBe(2);
  expect((await lenses(uri))[0].command.title).toContain('from the HBR comment');
});

test('a long file is thinned, and work on it is given up at an edit', async () => {
  const uri = 'file:///long.oem';
  await server.open(uri, ephemeris(flight({ times: every(1, 100_000) })));
  const [lens] = await places(uri);
  const pending = [resolve(lens), server.request('ccsdsNav/preview', { uri })].map((each) =>
    each.catch(({ code }) => code),
  );
  await server.change(uri, { range: at(1), text: 'COMMENT\n' });
  expect(await Promise.all(pending)).toEqual([CONTENT_MODIFIED, CONTENT_MODIFIED]);

  expect((await lenses(uri))[0].command.title).toContain('100,000 records');
  const [height] = (await server.request('ccsdsNav/preview', { uri })).figures[1].traces;
  expect(height.lines.length).toBeLessThanOrEqual(4000);
  expect(height.lines[0]).toBe(FIRST_LINE);
  const zoom = { UTC: [height.times[0] + 500, height.times[0] + 599] };
  const [closer] = (await server.request('ccsdsNav/preview', { uri, zoom })).figures[1].traces;
  expect(closer.times.filter((time) => time >= zoom.UTC[0] && time <= zoom.UTC[1])).toHaveLength(100);
}, 60_000);

test('what is not a message has neither', async () => {
  await server.open('file:///pom.xml', '<project></project>');
  for (const uri of ['file:///pom.xml', 'file:///never-opened.oem']) {
    expect(await places(uri)).toEqual([]);
    expect(await server.request('ccsdsNav/preview', { uri })).toBeNull();
  }
});
