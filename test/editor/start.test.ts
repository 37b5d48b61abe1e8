/** What `npm start` does once the extension is packaged. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copyOfExamples } from './workbench';

const START = ['--import=tsx', 'scripts/start.ts'];

test('it prefers the desktop VS Code', () => {
  const { folder, remove } = copyOfExamples();
  onTestFinished(remove);
  writeFileSync(join(folder, 'code'), '#!/bin/sh\necho "$@"\n', { mode: 0o755 });
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  expect(execFileSync(process.execPath, START, { env, encoding: 'utf8' })).toContain(
    `--extensionDevelopmentPath=${resolve('.')} ${resolve('examples')}`,
  );
});

test('without one, it serves the examples behind a password until it is interrupted', async () => {
  const folders = process.env.PATH.split(delimiter).filter((folder) => !existsSync(join(folder, 'code')));
  const start = spawn(process.execPath, START, { env: { ...process.env, PATH: folders.join(delimiter) } });
  onTestFinished(() => void start.kill());
  let output = '';
  start.stdout.on('data', (data) => (output += data));
  await expect.poll(() => output, { timeout: 170_000 }).toContain('Ctrl+C');
  const [, address, password] = /(http:\/\/127\.0\.0\.1:\d+\/)\s+Password +(\w+)/.exec(output);
  const visit = (path: string, init = {}) => fetch(address + path, { redirect: 'manual', ...init });

  expect((await visit('')).headers.get('location')).toBe('./login');
  const login = await visit('login', { method: 'POST', body: new URLSearchParams({ password }) });
  const home = await visit('', { headers: { cookie: login.headers.get('set-cookie').split(';')[0] } });
  expect(decodeURIComponent(home.headers.get('location'))).toContain(resolve('examples'));

  start.kill('SIGINT');
  await once(start, 'exit');
  await expect
    .poll(
      () =>
        visit('').then(
          () => 'open',
          () => 'closed',
        ),
      { timeout: 30_000 },
    )
    .toBe('closed');
});
