import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/cli';
import { joined, oemKvn } from '../support/generated';
import { startServer } from '../support/lsp';

test('Check File on Disk counts the findings that it does not show', async () => {
  const path = join(tempFolder(), 'a.oem');
  writeFileSync(path, joined(oemKvn(500)).replace(/^(2026\S+) \S+/gm, '$1 NaN'));
  const server = await startServer();
  onTestFinished(() => server.stop());
  expect(await server.request('ccsdsNav/checkOnDisk', { uris: [pathToFileURL(path).href] })).toMatchObject({
    files: [{ errors: 500, warnings: 0, accepted: 0, diagnostics: { length: 10 } }],
  });
});
