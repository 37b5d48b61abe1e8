/** The requests behind the table of conjunction events. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import type { EventHistory, EventsTable } from '../../server/src/lsp/events-protocol';
import { example } from '../support/check';
import { tempFolder } from '../support/cli';
import { startServer } from '../support/lsp';

async function start() {
  const [folder, server] = [tempFolder(), await startServer()];
  onTestFinished(() => server.stop());
  const params = { view: 'one', uris: [pathToFileURL(folder).href] };
  return {
    folder,
    server,
    params,
    table: (more = {}) => server.request('ccsdsNav/events', { ...params, ...more }) as Promise<EventsTable>,
    history: (key) => server.request('ccsdsNav/eventHistory', { view: 'one', key }) as Promise<EventHistory>,
  };
}

test('the table follows the files and the radius, and a history leads to its messages', async () => {
  const { folder, server, table, history } = await start();
  cpSync('examples/events', folder, { recursive: true });
  const [first] = (await table()).rows;
  expect(first.probability).toBeCloseTo(4.326e-3, 5);
  const { charts, messages } = await history(first.key);
  expect(charts.map(({ title }) => title)).toEqual(['Probability', 'Miss distance', 'Combined sigmas']);
  const newest = join(folder, '90001-90412-1704-4.cdm');
  expect(messages[charts[1].traces[0].lines[3]].uri).toBe(pathToFileURL(newest).href);

  writeFileSync(newest, 'CCSDS_CDM_VERS = 1.0\n');
  expect(await table()).toMatchObject({
    rows: { 0: { key: first.key, probability: expect.closeTo(4.746e-4, 5) } },
    messages: 10,
    skipped: [{ name: '90001-90412-1704-4.cdm' }],
  });
  rmSync(newest);
  // So small a body is hit in proportion to its area.
  expect(await table({ hardBodyRadius: 1.5 })).toMatchObject({
    rows: { 0: { probability: expect.closeTo(4.5e-6, 6) } },
    skipped: [],
  });

  await server.request('ccsdsNav/closeEvents', { view: 'one' });
  expect(await history(first.key)).toBeNull();
});

test('it reports progress, and can be cancelled', async () => {
  const { folder, server, params } = await start();
  const text = example('conjunction.cdm');
  for (let at = 0; at < 300; at++)
    writeFileSync(join(folder, `${at}.cdm`), text.replace('90517', `${at + 1}`));
  const source = new CancellationTokenSource();
  server.connection.onUnhandledProgress(() => source.cancel());
  const asking = server.connection.sendRequest(
    'ccsdsNav/events',
    { ...params, workDoneToken: 'a' },
    source.token,
  );
  await expect(asking).rejects.toMatchObject({ code: -32800 });
});
